code: SZZ227
otherCodes: { AZZ2270: project }
name: 輸出申告等照会情報
title: Export declaration and its state
source: project
class: M
subject: [declarationNumber]
items:
  - resultCode
  - include: declarationProgress
  - include: exportDocument
