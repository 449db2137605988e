code: CDB01
name: 輸出貨物情報登録
title: Register air export cargo
area: air
system: air
fidelity: supporting
source: observed
summary: Announces lots of export cargo to a bonded area, with a carry-in slip if one is wanted. BIL01 then carries them in.
choices:
  - The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
  - Sent again by the same user, it replaces a lot that still waits. After the carry-in it announces a further lot of the AWB.
  - Y asks for a new slip, and a slip number adds to one of the sender's. With no bonded area, any may carry the cargo in.
senders: [consolidator, broker, airline, warehouse, forwarder]
subject: [bondedArea]

items:
  - { use: date, key: plannedDate, name: 搬入予定年月日, id: PDAT }
  - { use: bondedArea, name: 蔵置場 }
  - { key: slipWanted, name: 伝票作成要否, id: SLPW, attr: an, width: 1 }
  - { key: agent, name: 代理店, id: AGNT, attr: an, width: 5 }
  - { use: airSlipNumber, key: slipNumber }
  - { use: airLot, key: awbs, repeat: 50, min: 1 }

notice: [{ use: airSlipNumber, key: slipNumber }]

rules:
  awbOfAnother: { code: U9001, item: awbs.awbNumber }
  slipUnknown: { code: E9001, text: "The sender has no slip of this number. Check it, or leave it blank." }
  awbFromSea: { code: E9002, item: awbs.awbNumber, text: CHG made this AWB from sea cargo. Check its number. }
  totalTooSmall:
    code: E9003
    item: awbs.totalPackages
    text: The total is less than this lot and those that have been carried in. Correct one of the counts.
  slipFull: { code: E9004, item: slipNumber, text: A slip holds up to 50 AWBs. Ask for a new one. }

outputs:
  slip: { layout: AZZ019, to: The sender and the manager of the bonded area, when: A slip is made or added to }
