code: BIF11
name: 輸出貨物情報訂正呼出し
title: Recall export cargo in storage
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Gives a lot, and so much of it as lies in one area, in the items of BIF.
  ja: 輸出貨物情報とその保税地域への搬入内容を、BIFの入力項目の形で呼び出します。

items:
  - { use: exportNumber, required: true }
  - bondedArea

refusal: recalled

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  lotNotInArea: { code: E9002 }
  manualHandling: { code: E9003, item: exportNumber }
  onHold: { code: E9004, item: exportNumber }
  correctionPending: { code: E9005, item: exportNumber }
  accident: { code: E9006, item: exportNumber }
  switchedToAir: { code: E9007, item: exportNumber }

outputs:
  recalled: { layout: SZZ665, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
