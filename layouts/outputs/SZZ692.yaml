code: SZZ692
name: 危険物明細情報登録呼出情報
title: DDR, recalled
source: project
class: C
subject: [dangerousGoodsNumber]
items:
  - include: dangerousGoodsMessage
