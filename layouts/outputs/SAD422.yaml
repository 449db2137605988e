code: SAD422
branch: 1
otherCodes: { AAD4221: project }
name: 蔵出等輸入申告事項登録情報
title: Recalled registration of an import out of storage
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
