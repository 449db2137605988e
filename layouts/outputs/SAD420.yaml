code: SAD420
branch: 1
otherCodes: { AAD4201: project }
name: 輸入（引取）申告事項登録情報
title: Recalled registration of a release declaration
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
