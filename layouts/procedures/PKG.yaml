code: PKG
name: 貨物確認情報登録
title: Confirm the arrival of air cargo
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Records import cargo that has come off an aircraft into the sender's bonded area.
  ja: 航空機から取り卸して入力者の保税地域に入れた輸入貨物を登録します。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: No flight or manifest comes first. Sent again for an AWB, it adds the packages and weight of a further part.
    ja: 先に便や積荷目録を登録する必要はありません。同じAWBで再度送信すると、追加分の個数と重量を加算します。
  - en: The packages of a house that HCH01 has registered are not counted twice.
    ja: HCH01で登録したHAWBの個数は、二重には数えません。
senders: [airline, warehouse]
subject: [awbNumber]

items:
  - include: airConsignment
  - key: transit
    name: 仮陸揚・機移し識別
    id: TRNS
    attr: an
    width: 1
    values: { T: { en: temporary landing, ja: 仮陸揚 }, C: { en: change of aircraft, ja: 機移し } }
  - { use: airAccident, key: accident }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbTotalTooLarge: { code: E9001 }
