code: SZZ698
name: 危険物明細照会情報
title: Dangerous goods declaration, on inquiry
source: project
class: M
subject: [dangerousGoodsNumber]
items:
  - resultCode
  - include: dangerousGoodsState
  - include: dangerousGoods
