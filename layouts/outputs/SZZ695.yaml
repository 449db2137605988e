code: SZZ695
name: 危険物明細情報確認呼出情報
title: DDC, recalled, with the declaration
source: project
class: C
subject: [dangerousGoodsNumber]
items:
  - include: dangerousGoodsCheck
  - include: dangerousGoods
