code: SZZ693
name: 危険物明細確認完了通知情報
title: Declaration confirmed
source: project
class: P
subject: [dangerousGoodsNumber]
items:
  - include: dangerousGoodsState
  - include: dangerousConsignment
