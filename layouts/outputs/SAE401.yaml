code: SAE401
branch: 1
otherCodes: { AAE4011: project }
name: 輸出申告事項登録（少額）情報
title: Recalled registration of a small export
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: exportRegistration
