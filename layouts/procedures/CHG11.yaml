code: CHG11
name: 貨物情報切替登録呼出し
title: Recall sea cargo for a switch to air
area: air
system: air
fidelity: supporting
source: project
summary: Fills in a CHG, from the sea cargo record or from the switch that has been registered.
choices:
  - Cargo comes back with the function 9, and a switch with 5.
  - The weight is turned into kilograms. A value that is too long for its air item is left blank.
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [billNumber]

items:
  - { use: billNumber, required: true }

notice: [billNumber]

rules:
  billUnknown: { code: E9001 }
  notSwitchable: { code: E9002 }
  notInBond: { code: E9003 }
  transportDeclared:
    code: E9006
    item: billNumber
    text: The cargo is declared for bonded transport. Switch it once it has arrived, or cancel the transport with SOT.
  cargoRemoved: { code: E9007 }
  switchInTransport: { code: E9009 }
  switchBuiltOn: { code: E9010 }
  switchOfAnother: { code: U9001 }
  sendAgain:
    { code: W9001, text: Nothing is registered or changed yet. Complete the recalled items and send them as CHG. }

outputs:
  recalled: { layout: AZZ021, to: Sender }
