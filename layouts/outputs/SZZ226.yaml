code: SZZ226
otherCodes: { AZZ2260: project }
name: 輸出申告変更事項登録情報
title: Export declaration recalled for change
source: project
class: C
subject: [declarationNumber]
items:
  - include: exportRegistration
