code: SZZ690
name: 危険物明細登録情報
title: Dangerous goods declaration
source: project
class: P
subject: [dangerousGoodsNumber]
items:
  - use: processType
    values:
      9: { en: registered, ja: 登録 }
      5: { en: corrected, ja: 訂正 }
      1: { en: cancelled, ja: 取消し }
  - include: dangerousGoodsState
  - include: dangerousConsignment
  - group: pages
    repeat: 10
    items: [{ use: count, key: page, name: ページ }, { include: unArticle }, { include: precautions }]
