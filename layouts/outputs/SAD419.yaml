code: SAD419
branch: 1
otherCodes: { AAD4191: project }
name: 輸入申告事項登録情報
title: Recalled registration of an import
source: published
since: 0.2.0
itemSource: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
