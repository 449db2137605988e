code: ROW
name: リアルタイム口座再引き落とし依頼
title: Ask for a direct debit again
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Asks for a direct debit that has failed again.
  ja: リアルタイム口座振替で引落しができなかった申告について、引落しを再度依頼します。
choices:
  - en: It serves whether the bank was out of reach or the funds were short.
    ja: 金融機関へ送信できなかった場合にも、残高不足の場合にも使えます。
  - en: Outside office hours the permit needs an out-of-hours request of the declarant's, or else comes at the next opening.
    ja: 閉庁中は、申告者の時間外執務要請届がある場合に許可されます。ない場合は、次の開庁時に許可されます。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  noFailedDebit:
    code: E9002
    item: declarationNumber
    text:
      en: No direct debit has failed for this declaration. IID shows what it waits for.
      ja: この申告には、引落しができなかった口座振替はありません。状態はIIDで確認できます。
  cargoDetained: {}

outputs:
  importPermitNotice: {}
  permittedImport: {}
  accountUnusable: {}
