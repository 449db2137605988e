code: IEX
name: 輸出申告等照会
title: Inquire into an export declaration
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Shows the content and the state of a declaration.
  ja: 申告の内容と状態を照会します。
choices:
  - en: It is open to the same users as an import declaration is in IID.
    ja: 照会できる利用者は、IIDの輸入申告と同じです。
senders: [any]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }

refusal: declaration

rules:
  noSuchDeclaration: { code: E9001 }
  notOpenToSender: { code: U9001 }

outputs:
  declaration: { layout: SZZ227 }
