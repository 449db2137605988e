code: SZZ223
otherCodes: { AZZ2230: project }
name: 検査貨物情報（輸出）
title: Export cargo to be inspected
source: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - exportNumber
  - { use: awbNumber, width: 35 }
