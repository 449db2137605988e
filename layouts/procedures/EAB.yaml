code: EAB
name: 輸出許可内容変更申請事項呼出し
title: Recall an export permit for change
area: export-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Gives EAA's items, filled from a permit.
  ja: 許可内容をもとに、EAAの入力項目を出力します。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  othersChangeWaits: { code: U9001, source: project }
  notEntrusted: { code: U9002, source: project }
  notAuthorisedBroker: { code: U9003, source: project }
  othersAuthorisedChangeWaits: { code: U9004, source: project }
  notEntrustedByAuthorised: { code: U9005, source: project }
  notPermitted: {}
  changeAwaitsApproval: {}

outputs:
  recalled: { layout: SZZ228 }
