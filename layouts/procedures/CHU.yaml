code: CHU
name: 貨物取扱登録（仕合せ）
title: Merge lots
area: export
fidelity: described
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [bondedArea]
summary:
  en: Merges undeclared lots that lie in one area into a new one. Its number is the first lot's with the next suffix, and the old records end.
  ja: 同じ保税地域にある未申告の貨物を1件に仕合せます。新しい番号は先頭の輸出管理番号に取扱枝番を付けたもので、仕合親の貨物情報は終了します。
choices:
  - en: The new lot takes its parties, its voyage and any blank description from the first. SHC cancels the handling.
    ja: 輸出者、積載予定船舶、空欄の品名などは先頭の貨物から引き継ぎます。取消しはSHCで行います。
  - en: Packing may change every quantity, so a different total weight only draws a warning.
    ja: 仕合せで数量は変わることがあるため、重量の合計が一致しなくても注意喚起にとどめます。

items:
  - { use: bondedArea, name: 取扱場所 }
  - include: handlingPeriod
  - include: cargoPart
  - group: lots
    repeat: 20
    min: 2
    items: [{ use: exportNumber, name: 仕合前輸出管理番号, required: true, unique: true }]

notice: [handlingNumber, exportNumber]

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  endsBeforeStart:
    code: R9101
    item: endDate
    text:
      {
        en: The handling ends before it starts. Correct the period.,
        ja: 取扱終了日時が開始日時より前です。期間を訂正してください。,
      }
  exportCargoUnknown: { code: E9001, item: lots.exportNumber }
  lotNotWhollyHere:
    code: E9002
    item: lots.exportNumber
    text:
      en: The cargo does not lie whole and loose in this area. Check it with ICG.
      ja: この貨物は、全量がバンニング前の状態でこの保税地域に蔵置されていません。ICGで確認してください。
  lotDeclared: { code: E9003, item: lots.exportNumber }
  lotUnderTransport:
    code: E9004
    item: lots.exportNumber
    text:
      en: The cargo is declared for transport. Merge it after it has arrived, or cancel the transport with SOT.
      ja: この貨物は保税運送申告されています。到着後に仕合せるか、SOTで運送を取り消してください。
  reshipmentMixed:
    code: E9005
    item: lots.exportNumber
    text:
      en: Export cargo and re-shipment cargo cannot be merged. Send lots of one kind.
      ja: 輸出貨物と積戻し貨物は仕合せできません。同じ種類の貨物だけを入力してください。
  onHold: { code: E9006, item: lots.exportNumber }
  accident: { code: E9007, item: lots.exportNumber }
  correctionPending: { code: E9008, item: lots.exportNumber }
  manualHandling: { code: E9009, item: lots.exportNumber }
  switchedToAir: { code: E9010, item: lots.exportNumber }
  suffixesExhausted:
    code: E9011
    item: []
    text:
      en: The first lot's number has no room for a suffix. Put a lot with a shorter number first.
      ja: 先頭の輸出管理番号に取扱枝番を付けられません。番号の短い貨物を先頭にしてください。
  weightChanged:
    code: W9001
    item: grossWeight
    text:
      {
        en: The weight is not the sum of the lots' weights. Check it.,
        ja: 重量が仕合前の貨物の合計と一致しません。確認してください。,
      }

outputs:
  merged:
    layout: SZZ666
    to: { en: "The sender, and the manager of the place", ja: 入力者、取扱場所の管理者 }
    when: { en: Always, ja: 常に }
