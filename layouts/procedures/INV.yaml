code: INV
name: ハウスB/L貨物情報照会
title: Show a master's houses
area: house-cargo
fidelity: described
source: project
summary:
  en: Shows a master with its houses, 20 to a page, and which of them have been carried in.
  ja: マスターB/LとそのハウスB/Lを1ページに20件ずつ、搬入済みかどうかとともに表示します。
choices:
  - en: The items stand in the order of the guide's screens.
    ja: 項目は手引きの画面の順です。
  - en: Customs may ask too, and so may the holder of a storage permit at the sorting area.
    ja: 税関と、混載仕分場所で他所蔵置許可を受けた利用者も照会できます。
senders: [nvocc, forwarder, broker, warehouse, yard, customs]
subject: [masterBillNumber]

items:
  - { use: masterBillNumber, required: true }

refusal: houseList

rules:
  notConcerned:
    code: U9001
    item: masterBillNumber
    clause: guide
    text:
      en: Only the registrant of the houses and the area that sorts them may see them. Ask one of those.
      ja: 照会できるのは、ハウスB/Lの登録者と混載仕分を行う保税地域だけです。そのどちらかに問い合わせてください。
  masterWithoutHouses: { code: E9001 }
  moreData: {}

outputs:
  houseList: { layout: SZZ311, to: { en: The sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
