code: SAD431
branch: 1
otherCodes: { AAD4311: project }
name: 許可・承認貨物（輸入）情報
title: Permitted import cargo
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - { use: billNumber, key: billNumbers, name: B/L番号／AWB番号, repeat: 5 }
