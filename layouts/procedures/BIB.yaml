code: BIB
name: システム外搬入確認（輸入貨物）
title: Carry in loose cargo from outside the system
area: carry-in
fidelity: described
source: project
summary: Registers one B/L that has come, in no container, from a place outside the system, under up to 30 approvals or boat notes.
choices:
  - Its checks, starts, outputs and warnings are those of CYB.
  - A blank bonded area is the sender's own. A proxy and the holder of a storage permit name the place.
  - A house that has not been sorted may come in this way if it has no master, or if its master has ended without sorting, as by a split.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - include: carryInMoment
  - bondedArea
  - { use: outsideApproval, key: approvals, repeat: 30, unique: true }
  - include: outsideVoyage
  - vesselName
  - { include: outsideBill, set: { billNumber: { unique: false } } }
  - include: accidentReport

notice: [billNumber]

rules:
  noBondedArea: { code: U9001 }
  placeOfAnother:
    code: U9002
    item: bondedArea
    text: The sender is not this place's manager or proxy, and has no storage permit for it. Check the code.
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  houseAwaitsSorting:
    code: E9001
    item: billNumber
    text: This is a house whose master is still to be sorted. Carry it in with BIA or CTS.
  billRegistered: { code: E9002 }
  declarationStarted: { code: E9003 }
  billOnManifest: { code: E9004 }
  billFromOutside: { code: E9005 }
  vesselUnknown: { code: E9006 }
  carryInDateFar: { code: W9001 }
  carryInTimeWanted: { code: W9002 }

outputs:
  dangerousCargo: {}
  accident: {}
