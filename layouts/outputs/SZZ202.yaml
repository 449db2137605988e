code: SZZ202
otherCodes: { AZZ2020: project }
name: 輸入申告等入力控情報
title: Import input copy
source: project
class: C
subject: [declarationNumber]
items:
  - include: importDocument
