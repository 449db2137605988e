code: SAD423
branch: 1
otherCodes: { AAD4231: project }
name: 蔵入等承認申請事項登録情報
title: Recalled registration of a storage kind
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
