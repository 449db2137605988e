code: IID
name: 輸入申告等照会
title: Inquire into an import declaration
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Shows the content and the state of a declaration.
  ja: 申告の内容と状態を照会します。
choices:
  - en: Customs sees all. Others see what they have registered, lodged or are to lodge, what a user that entrusts them has, what names them as witness, and what lies in their bonded area.
    ja: 税関はすべて照会できます。その他の利用者は、自らが登録者・申告者・申告予定者・検査立会者である申告、委託元の申告、自らの蔵置場の貨物の申告を照会できます。
senders: [any]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

refusal: declaration

rules:
  noSuchDeclaration: { code: E9001 }
  notOpenToSender: { code: U9001 }

outputs:
  declaration: { layout: SZZ206 }
