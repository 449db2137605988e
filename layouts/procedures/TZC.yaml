code: TZC
name: 他所蔵置許可申請
title: Apply to store air cargo outside a bonded area
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Gets the sender a permit to keep import cargo at a place that is no bonded area.
  ja: 輸入貨物を保税地域以外の場所に置く許可を、入力者が受けます。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: It is permitted at once, and replaces any permit for the same AWB and place.
    ja: 即時に許可し、同じAWBと場所の許可があれば置き換えます。
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [awbNumber, bondedArea]

items:
  - { use: awbNumber, required: true }
  - { use: bondedArea, name: 他所蔵置場所, required: true }
  - { use: date, key: permitEnd, name: 他所蔵置期間終了日, id: PEND, required: true }

notice: [awbNumber, bondedArea]

rules:
  permitEndPassed: { code: S9101 }
  awbUnknown: { code: E9001 }
  notStoragePlace: { code: E9002 }
