code: INV
name: ハウスB/L貨物情報照会
title: Show a master's houses
area: house-cargo
fidelity: described
source: project
summary: Shows a master with its houses, 20 to a page, and which of them have been carried in.
choices:
  - The items stand in the order of the guide's screens.
  - Customs may ask too, and so may the holder of a storage permit at the sorting area.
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
    text: Only the registrant of the houses and the area that sorts them may see them. Ask one of those.
  masterWithoutHouses: { code: E9001 }
  moreData: {}

outputs:
  houseList: { layout: SZZ311, to: The sender, when: Always }
