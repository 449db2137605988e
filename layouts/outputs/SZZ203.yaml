code: SZZ203
otherCodes: { AZZ2030: project }
name: 輸入申告控情報
title: Import declaration copy, with its taxes
source: project
class: P
subject: [declarationNumber]
items:
  - include: importDocument
