code: SAE400
branch: 1
otherCodes: { AAE4001: project }
name: 輸出申告事項登録（大額）情報
title: Recalled registration of a large export
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: exportRegistration
