code: SZZ694
name: 危険物明細訂正依頼通知情報
title: Correction of a declaration requested
source: project
class: P
subject: [dangerousGoodsNumber]
items:
  - include: dangerousGoodsState
  - include: dangerousConsignment
