code: BID
name: 搬入確認登録（輸出許可済）
title: Carry permitted export cargo in
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Stores permitted cargo that BOC has sent to this area.
  ja: BOCでこの保税地域へ搬出された輸出許可済みの貨物を搬入します。
choices:
  - en: All that is on its way here comes in. Cargo that was sent to the ship's side, or to a place outside the system, may come in anywhere.
    ja: この保税地域へ運送中の全量を搬入します。船側やシステム外の場所へ搬出された貨物は、どの保税地域にも搬入できます。

items:
  - { use: exportNumber, required: true }
  - bondedArea
  - carryInDate
  - carryInTime
  - include: accidentReport

notice: [exportNumber, { use: packages, name: 搬入個数 }]

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  carryInNotInPastYear: { code: S9101 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  lotNotBoundHere:
    code: E9002
    item: exportNumber
    text:
      en: None of the cargo is on its way to this area. Have its keeper send BOC first.
      ja: この保税地域へ運送中の貨物がありません。先に搬出元でBOCを行ってください。

outputs:
  accident: {}
