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
  - Its sender can correct or cancel it until a transport is declared or CHH confirms it. A correction may change the AWB number too.
  - From then on the cargo moves only under its AWB. It cannot be declared, carried out, vanned, loaded or sorted as a B/L.
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [billNumber, awbNumber]

items:
  - include: switchToAir

notice: [billNumber, awbNumber]

rules:
  billUnknown: { code: E9001 }
  notSwitchable: { code: E9002 }
  notInBond: { code: E9003 }
  switchedToAir:
    { code: E9004, item: billNumber, text: The cargo has an AWB already. Send CHG with the function 5 to correct it. }
  transportDeclared:
    code: E9006
    item: billNumber
    text: The cargo is declared for bonded transport. Switch it once it has arrived, or cancel the transport with SOT.
  cargoRemoved: { code: E9007 }
  notSwitched: { code: E9008 }
  switchInTransport: { code: E9009 }
  switchBuiltOn: { code: E9010 }
  switchOfAnother: { code: U9001 }
  awbRegistered: { code: E9005 }
