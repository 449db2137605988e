code: SZZ221
otherCodes: { AZZ2210: project }
name: 輸出申告控情報
title: Export declaration copy
source: project
class: P
subject: [declarationNumber]
items:
  - include: exportDocument
