code: SZZ222
otherCodes: { AZZ2220: project }
name: 許可・承認貨物（輸出）情報
title: Permitted export cargo
source: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - exportNumber
  - { use: awbNumber, width: 35 }
