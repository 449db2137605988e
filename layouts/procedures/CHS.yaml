code: CHS
name: 貨物取扱登録（改装・仕分）
title: Split air import cargo
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Splits import cargo in the sender's bonded area into children.
  ja: 入力者の保税地域にある輸入貨物を仕分けます。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: The sender numbers the children, which inherit the states of the parent.
    ja: 仕分後の番号は入力者が付けます。仕分親の状態は引き継がれます。
  - en: An ordinary split uses up the parent. That of a split shipment leaves it the packages that no child takes.
    ja: 通常の仕分けでは、仕分親に貨物は残りません。スプリット情報仕分けでは、仕分けなかった個数が残ります。
  - en: A published result-code list, headed CHS01, names a function, a customs office and a handling place. It may be another procedure's, so those items and codes are left out.
    ja: 公開されているCHS01の処理結果コード一覧には、処理区分、税関官署、取扱保税蔵置場があります。別の業務のものかもしれないため、これらの項目とコードは実装していません。
senders: [airline, warehouse, consolidator]
subject: [awbNumber]

items:
  - { use: awbNumber, name: 仕分け親AWB番号, id: PAWB, required: true }
  - { use: flag, key: splitShipment, name: スプリット情報仕分け表示, id: SPLT }
  - { use: airConsignment, key: children, repeat: 30, min: 1 }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbNotHere: { code: E9001 }
  awbRegistered: { code: E9002, item: children.awbNumber }
  childrenExceedParent:
    code: E9003
    item: awbNumber
    text:
      en: The children have more packages than the split shipment has here. Correct their counts.
      ja: 仕分後の個数の合計が、ここにあるスプリット貨物の個数を超えています。個数を訂正してください。
