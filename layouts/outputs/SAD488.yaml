code: SAD488
branch: 1
otherCodes: { AAD4881: project }
name: 検査貨物情報（輸入）
title: Import cargo to be inspected
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - { use: billNumber, key: billNumbers, name: B/L番号／AWB番号, repeat: 5 }
