code: NVC01
name: ハウスB/L貨物情報登録（登録、訂正、削除）
title: Register, correct or delete houses
area: house-cargo
fidelity: described
source: project
summary: Registers up to 20 house B/Ls as cargo, with or without their master. A correction without houses changes the sorting area.
choices:
  - The items stand in the order of the guide's screens. The guide has no list of checks, so most are inferred from its tables.
  - A master need not be on a manifest yet. All its houses have one registrant and one sorting area.
  - The master counts as carried in once it is stored in the sorting area, by whatever procedure.
  - A house that waits for CTS can still be corrected, since NVC11 recalls it. It cannot be deleted.
  - A house without a master is removed at the end of its 20th day, and nobody is told.
  - A temporary landing is notified as soon as the house has a master. OLC declares its transit when the house is sorted.
  - The names, conditions and recipients of the four outputs are the project's.
senders: [nvocc, forwarder, broker, warehouse]
subject: [masterBillNumber]

items:
  - include: houseRegistration

notice: [masterBillNumber]

rules:
  otherMasterRegistrant: { code: U9001, clause: NVC11 4(1)③ }
  otherHouseRegistrant: { code: U9002, clause: NVC11 4(1)② }
  housePrefixWrong: { code: S9101, item: houses.houseBillNumber, clause: guide }
  deliveryPlaceUnknown: { code: S9102, item: houses.deliveryPlace }
  finalDestinationUnknown: { code: S9103, item: houses.finalDestination }
  houseIsItsMaster: { code: R9101, item: [masterBillNumber, houses.houseBillNumber] }
  yenWithDecimals: { code: R9102, item: [houses.freight, houses.value] }
  transitWithoutDestination: { code: R9103, item: [houses.transitStart, houses.transitDestination] }
  transitWithoutLanding:
    code: R9104
    item: houses.transitStart
    clause: guide
    text: Only a temporarily landed house has a transit here. Send 28, or declare the transport with OLC.
  transitWithoutMaster: { code: R9105, clause: guide }
  nothingToCorrect:
    code: R9106
    item: bondedArea
    text: The correction names nothing. Send houses, or a master with its new sorting area.
  houseRegistered: { code: E9001 }
  masterUnsortedHouse: { code: E9002, clause: guide }
  masterEnded: { code: E9003, clause: guide }
  masterOutOfBond: { code: E9004 }
  sortingAreaDiffers: { code: E9005, clause: guide }
  tooManyHouses: { code: E9006, clause: SKA 3② }
  landingOfficeMissing: { code: E9007, clause: guide }
  transitTooLate:
    code: E9008
    item: houses.transitStart
    clause: guide
    text: The master has been carried in. Leave the transit out, and declare it with OLC after CTS.
  houseUnknown: { code: E9009 }
  houseOfOtherMaster: { code: E9010, clause: guide }
  houseNeedsItsMaster: { code: E9011, clause: guide }
  houseSettled: { code: E9012, clause: guide }
  onHold: { code: E9013, item: houses.houseBillNumber }
  manualHandling: { code: E9014, item: houses.houseBillNumber }
  deletionTooLate:
    code: E9015
    item: houses.houseBillNumber
    clause: guide
    text: The master has been carried in, so its houses cannot be deleted. Ask customs.
  houseInTransport:
    { code: E9016, item: houses.houseBillNumber, text: A bonded transport names this house. Cancel that first. }
  masterWithoutHouses: { code: E9017 }
  areaFixedByTransit:
    code: E9018
    item: bondedArea
    clause: guide
    text: A house has a transit from the present sorting area. Take the transit off first.
  sortingBegun:
    code: E9019
    item: bondedArea
    text: A house has been sorted in the present area, or has arrived or been declared there outside the system. Ask customs.
  correctionPending: { code: E9020, item: houses.houseBillNumber }
  deliveryPlaceReplaced: { code: W9001, item: houses.deliveryPlace }
  finalDestinationReplaced: { code: W9002, item: houses.finalDestination }

outputs:
  housesRegistered: {}
  housesCancelled: {}
  houseLandings: {}
  houseLandingsCancelled: {}
