code: SAD625
branch: 1
otherCodes: { AAD6251: project }
name: 蔵出輸入（引取・特例）申告事項登録情報
title: Recalled registration of a release out of storage
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
