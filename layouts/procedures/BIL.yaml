code: BIL
name: 一括搬入確認登録
title: Carry in air export cargo
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Records export cargo, or uncleared cargo for re-shipment, that has come into the sender's bonded area.
  ja: 入力者の保税地域に搬入された輸出貨物または積戻し未通関貨物を登録します。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: It takes one AWB and no LDR number. Sent again for an AWB, it adds the packages and weight of a further part.
    ja: 入力できるAWBは1件で、LDR番号は使いません。同じAWBで再度送信すると、追加分の個数と重量を加算します。
  - en: Cargo that CHG has switched from the sea comes in whole, with the packages and weight that CHG gave, and ends its transport.
    ja: CHGで海上から切り替えた貨物は、CHGの個数と重量のまま全量が搬入され、その保税運送は終了します。
senders: [airline, warehouse]
subject: [awbNumber]

items:
  - include: airConsignment
  - { use: flag, key: reshipment, name: 積戻し未通関貨物表示, id: RSHP }
  - { use: flag, key: master, name: MAWB表示, id: MAWB }
  - { use: airAccident, key: accident }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbTotalTooLarge: { code: E9001 }
  switchUnconfirmed: { code: E9002 }
  awbBoundElsewhere: { code: E9003 }
  awbNotAwaited: { code: E9004 }
