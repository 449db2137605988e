code: SZZ665
name: 輸出貨物情報訂正呼出情報
title: Export cargo, recalled for correction
source: project
class: M
subject: [exportNumber]
items:
  - resultCode
  - include: lotCorrection
