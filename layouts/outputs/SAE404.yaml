code: SAE404
branch: 1
otherCodes: { AAE4041: project }
name: 展示等積戻し申告事項登録（大額）情報
title: Recalled registration of a large re-shipment of exhibits
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: exportRegistration
