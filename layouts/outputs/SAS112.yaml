code: SAS112
name: リスク分析結果事前通知解除情報
title: Advance notice lifted
source: published
itemSource: observed
class: P
subject: [noticeCode, billNumber]
note:
  en: It has the items of SAS111. The notice code is the one that is lifted.
  ja: 項目はSAS111と同じです。事前通知コードには、解除したコードを出力します。
items:
  - include: advanceNotice
