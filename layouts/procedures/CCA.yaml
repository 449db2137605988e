code: CCA
name: 通関士審査
title: Record a specialist's review
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: A customs specialist records the review of an import or export registration, so that any ID number of the broker can lodge it.
  ja: 通関士が輸入・輸出の登録内容を審査した旨を登録します。以後は、通関士以外の識別番号でも申告できます。
choices:
  - en: A review covers one lodging. A correction or a change needs another.
    ja: 審査は登録された内容に対して有効です。訂正や変更を登録した場合は、再度必要です。
senders: [broker]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U9001 }
  noSpecialist: { code: U9002 }
  nothingToReview:
    code: E9002
    item: declarationNumber
    text:
      en: All that is registered under this number has been lodged. Check the number.
      ja: この番号の登録内容はすべて申告済みです。番号を確認してください。
