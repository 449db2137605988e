code: BIF
name: 輸出貨物情報訂正
title: Correct export cargo in storage
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Corrects a lot that has been carried in. Its totals and what was carried into the area are separate items, and each needs correcting.
  ja: 搬入済みの輸出貨物情報を訂正します。総個数などの合計と、その保税地域への搬入数量は別の項目で、それぞれ訂正が必要です。
choices:
  - en: It replaces every item, so start from BIF11. A carried-in count of 0 cancels the carry-in of undeclared cargo.
    ja: すべての項目を置き換えるため、BIF11で呼び出してから送信してください。未申告の貨物は、搬入個数を0にすると搬入を取り消せます。
  - en: A change of count or weight is pending until ZCP releases it, if the cargo is permitted or for re-shipment.
    ja: 輸出許可済みの貨物と積戻し貨物は、個数や重量を訂正するとZCPで解除されるまで訂正保留になります。
  - en: A correction that completes a lot starts the declaration that waits for it.
    ja: 訂正によって全量が搬入済みになると、搬入を待っている申告が起動します。

items:
  - include: lotCorrection

notice:
  - exportNumber
  - key: pending
    name: 訂正保留表示
    attr: an
    width: 1
    values:
      P: { en: pending, ja: 訂正保留 }

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  carryInNotInPastYear: { code: S9102 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  lotNotInArea: { code: E9002 }
  manualHandling: { code: E9003, item: exportNumber }
  onHold: { code: E9004, item: exportNumber }
  correctionPending: { code: E9005, item: exportNumber }
  accident: { code: E9006, item: exportNumber }
  switchedToAir: { code: E9007, item: exportNumber }
  moreThanTotal:
    code: E9008
    item: packages
    text:
      en: More packages would be in than the total. Correct the total and the carried-in count together.
      ja: 搬入個数の合計が総個数を超えます。総個数と搬入個数の両方を訂正してください。
  carryInFixed:
    code: E9009
    item: carriedIn.packages
    text:
      en: The carry-in of cargo that is declared, or was import cargo, cannot be cancelled. Send 1 or more.
      ja: 申告済みの貨物と、輸入貨物から切り替えた積戻し貨物は、搬入を取り消せません。1以上を入力してください。
  vannedCountDiffers:
    code: E9010
    item: carriedIn.packages
    text:
      en: The cargo lies here whole, in containers. Send the same count as its total.
      ja: この貨物は全量がコンテナに入って蔵置されています。総個数と同じ個数を入力してください。
  changeDeclaration:
    code: W9001
    item: packages
    text:
      en: The cargo has been declared. Change the declaration too, with EDA01 and EDE, or after the permit with EAA and EAC.
      ja: この貨物は申告済みです。EDA01とEDE（許可後はEAAとEAC）で申告も変更してください。

outputs:
  pendingCorrection: { when: { en: The correction is pending, ja: 訂正保留になった場合 } }
