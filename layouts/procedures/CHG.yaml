code: CHG
name: 貨物情報切替登録
title: Switch sea cargo to air
area: air
system: air
fidelity: supporting
source: project
summary: Gives temporarily landed or export cargo in a bonded area an AWB, under which it is to leave by air.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - It cannot be recalled (CHG11) or cancelled.
  - From then on the cargo moves only under its AWB. It cannot be declared, carried out, vanned, loaded or sorted as a B/L.
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [billNumber, awbNumber]

items:
  - { use: billNumber, required: true }
  - include: airConsignment

notice: [billNumber, awbNumber]

rules:
  billUnknown: { code: E9001 }
  notLeavingJapan:
    { code: E9002, item: billNumber, text: The cargo is neither temporarily landed nor for export. Check its number. }
  notInBond: { code: E9003, item: billNumber, text: The cargo is in no bonded area. Carry it in first. }
  switchedToAir: { code: E9004, item: billNumber, text: The cargo has an AWB already. Check its number. }
  awbRegistered: { code: E9005 }
  transportDeclared:
    { code: E9006, item: billNumber, text: The cargo is declared for bonded transport. Switch it once it has arrived. }
