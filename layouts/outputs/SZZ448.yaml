code: SZZ448
name: 輸入貨物情報訂正呼出情報
title: Cargo record, recalled for correction
source: project
class: M
subject: [billNumber]
items:
  - resultCode
  - include: cargoCorrection
