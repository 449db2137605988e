code: SZZ205
otherCodes: { AZZ2050: project }
name: 輸入申告変更事項登録情報
title: Import declaration recalled for change
source: project
class: C
subject: [declarationNumber]
items:
  - include: importRegistration
