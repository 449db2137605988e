code: SZZ220
otherCodes: { AZZ2200: project }
name: 輸出申告入力控情報
title: Export input copy
source: project
class: C
subject: [declarationNumber]
items:
  - include: exportDocument
