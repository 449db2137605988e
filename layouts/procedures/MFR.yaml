code: MFR
name: 積荷目録情報登録
title: Register a manifest entry
area: manifest
fidelity: specified
source: project
summary: Adds one B/L, or a set of empty containers, to a carrier's manifest for a port call.
choices:
  - Items that AMR has too stand in its order and at its widths.
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: manifestEntry

notice: [billNumber]

rules:
  otherCarrier: { code: U9001, clause: 1 }
  noAgency: { code: U9002, clause: 4(1)② }
  houseCarrier: { code: S9101, clause: 4(2) }
  portNotInJapan: { code: S9102, clause: 4(2) }
  operatorNotYard: { code: S9103, clause: 4(2) }
  billPrefixWrong: { code: R9101, clause: paper IV-6-8 }
  fullWithoutBill: { code: R9102, clause: 4(2) }
  transitWithoutDestination: { code: R9103, clause: 4(2) }
  yenWithDecimals: { code: R9104, clause: 4(2) }
  manifestSubmitted: { code: E9001, clause: 4(3) }
  billRegistered:
    { code: E9002, clause: 4(4)①, item: billNumber, text: The B/L has a cargo record already. Check its number. }
  vesselUnknown: { code: E9003, clause: 4(6) }
