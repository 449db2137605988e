code: NVC11
name: ハウスB/L貨物情報登録呼出し
title: Recall houses
area: house-cargo
fidelity: specified
source: project
summary: Recalls up to 20 houses as the items of NVC01, from their cargo records to correct them or from their advance filings to register them.
choices:
  - A record that only holds a number's place for a preliminary declaration is no cargo record here.
  - The registrant of a master's houses is excused from 4(1)④ only for the filings below that master.
  - A recall from advance filings leaves the sorting area blank, unless the master has one already.
senders: [nvocc, forwarder, broker, warehouse]
subject: [masterBillNumber]

items:
  - { use: masterBillNumber, id: OBL }
  - group: houses
    repeat: 20
    min: 1
    items:
      - { use: houseBillNumber, id: CBL, required: true, unique: true, codes: { missing: R0001, duplicate: R0002 } }

codes: { surplus: E0001 }

notice: [masterBillNumber]

rules:
  otherMasterRegistrant: { code: U0002, source: published, clause: 4(1)③ }
  otherHouseRegistrant: { code: U0003, source: published, clause: 4(1)② }
  notTheFiler: { code: U9001, item: houses.houseBillNumber, clause: 4(1)④ }
  houseIsItsMaster:
    { code: R0003, source: published, item: [masterBillNumber, houses.houseBillNumber], clause: 4(2)(B) }
  masterUnknown:
    code: E0002
    source: published
    item: masterBillNumber
    clause: 4(3)(a)①
    text: The master has no cargo record. Check its number.
  masterWithoutHouses: { code: E0003, source: published, clause: 4(3)(a)② }
  houseUnknown: { code: E9001, clause: 4(3)(b)①, text: The B/L is not a house. Check its number. }
  houseOfOtherMaster: { code: E9002, clause: 4(3)(b)② }
  houseNeedsItsMaster: { code: E9003, clause: 4(3)(b)③ }
  houseSettled: { code: E9004, clause: 4(3)(b)④ }
  sourcesMixed:
    code: E9005
    item: houses.houseBillNumber
    clause: 4(3)(b)⑤
    text: This house has no cargo record, though others in the message have. Recall it apart from them.
  notFiled:
    code: E9006
    item: houses.houseBillNumber
    clause: 4(4)①
    text: The house has neither a cargo record nor an advance filing. Check its number.
  filedAsOceanBill:
    {
      code: E9007,
      item: houses.houseBillNumber,
      clause: 4(4)②,
      text: The number is filed as an ocean B/L. Send a house's.,
    }
  entryRecalled:
    { code: W9001, clause: 5(3)①, text: Nothing has changed yet. Edit the recalled items and send them as NVC01. }
  recalledFromFilings:
    { code: W9002, clause: 5(3)②, text: The items come from advance filings. Check them and add the sorting area. }
  mastersDiffer:
    {
      code: W9003,
      item: masterBillNumber,
      clause: 5(3)③,
      text: The houses are filed below several masters. Enter the master by hand.,
    }

outputs:
  recall: { layout: SZZ310, to: The sender, when: The message is accepted }
