code: OLT01
name: 保税運送申告（一般）
title: Declare a bonded transport of air cargo
area: air
system: air
fidelity: specified
source: project
summary: Declares the bonded transport of up to twelve AWBs of import, re-shipment or sea-to-air cargo, or registers an individual transport under a blanket approval, or a specified bonded transport.
choices:
  - The item table, the result codes and the output codes are not public, so all are the project's.
  - A transport takes every package at the origin that is in no other. So (C)⑥ and (C)⑧ also apply to re-shipment and sea-to-air cargo, after their own checks.
  - For (C)⑦ an accident stays at a place until its last package leaves, and goes along with every transport from there.
  - A blanket approval serves import cargo only, as the effects and outputs imply, and not a specified transport.
  - A declaration is examined by documents if a rule under `examinations` in the registry matches one of its AWBs. CET then approves it.
  - The table leaves the condition of the two notices of individual and specified transports blank. They go out when such a rule matches, and the transport does not wait.
  - A declaration's days come from `transportPeriods` in the registry, or are seven. Every period counts from the day after approval.
  - A place for storage under a permit (他所蔵置場所) is an area with `needsPermit`. It counts as within the system, but not as a bonded area for (C)④. (C)⑬ looks at the permits for both ends.
  - An office has one user, so the outputs for customs name their division in an item. Out of hours, every kind of cargo needs a request for bonded work.
  - A move within one licensed site belongs to KAM. Such areas have the same `site` in the registry.
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [origin, destination]

items:
  - include: airRoute
  - remarks
  - reference
  - { use: declaredAwb, key: awbs, repeat: 12, min: 1 }

notice:
  - transportNumber

rules:
  airNotSpecifiedCarrier: { code: U9001, clause: 4(2)(A)② }
  airGoesNowhere: { code: R9101 }
  withinSite: { code: R9102, clause: "1" }
  importAwbUnknown: { code: E9001, clause: 4(2)(C)① }
  importAwbInUld: { code: E9002, clause: 4(2)(C)② }
  awbSplit: { code: E9003, clause: 4(2)(C)③ }
  splitShipmentLeavesSystem: { code: E9004, clause: 4(2)(C)④ }
  housesConfirmed: { code: E9005, clause: 4(2)(C)⑤ }
  awbNotAtOrigin: { code: E9006, clause: 4(2)(C)⑥ }
  importAwbAccident: { code: E9007, clause: 4(2)(C)⑦ }
  awbFullyDeclared: { code: E9008, clause: 4(2)(C)⑧ }
  awbInTransit: { code: E9009, clause: 4(2)(C)⑨ }
  awbDeclaredForImport: { code: E9010, clause: 4(2)(C)⑩ }
  awbWithoutStoragePermit: { code: E9011, clause: 4(2)(C)⑪ }
  storagePermitsMixed: { code: E9012, clause: 4(2)(C)⑫ }
  storageApplicantsMixed: { code: E9013, clause: 4(2)(C)⑬ }
  awbClearsElsewhere: { code: E9014, clause: 4(2)(C)⑭ }
  importAwbPermitPending: { code: E9015, clause: 4(2)(C)⑮ }
  awbStoppedByCustoms: { code: E9016, clause: 4(2)(C)⑯ }
  awbClearedForImport: { code: E9017, clause: 4(2)(C)⑰ }
  awbReleasedBySurveillance: { code: E9018, clause: 4(2)(C)⑱ }
  awbStoragePermitExpired: { code: E9019, clause: 4(2)(C)⑲ }
  houseAwbOver: { code: E9020, clause: 4(2)(C)⑳ }
  reshipmentUnknown: { code: E9021, clause: 4(2)(D)(a)① }
  reshipmentIsMaster: { code: E9022, clause: 4(2)(D)(a)② }
  notAllForReshipment: { code: E9023, clause: 4(2)(D)(a)③ }
  reshipmentOnTheRoad: { code: E9024, clause: 4(2)(D)(a)④ }
  reshipmentPermitPending: { code: E9025, clause: 4(2)(D)(a)⑤ }
  reshipmentBeingHandled: { code: E9026, clause: 4(2)(D)(a)⑥ }
  reshipmentAccident: { code: E9027, clause: 4(2)(D)(a)⑦ }
  reshipmentOnHold: { code: E9028, clause: 4(2)(D)(a)⑧ }
  reshipmentByHand: { code: E9029, clause: 4(2)(D)(a)⑨ }
  reshipmentCorrectionPending: { code: E9030, clause: 4(2)(D)(a)⑩ }
  reshipmentLoaded: { code: E9031, clause: 4(2)(D)(a)⑪ }
  reshipmentInUld: { code: E9032, clause: 4(2)(D)(a)⑫ }
  seaToAirUnknown: { code: E9033, clause: 4(2)(D)(b)① }
  notSwitchedToAir: { code: E9034, clause: 4(2)(D)(b)② }
  seaToAirNotLanded: { code: E9035, clause: 4(2)(D)(b)③ }
  seaToAirDeclared: { code: E9036, clause: 4(2)(D)(b)④ }
  switchToAirConfirmed: { code: E9037, clause: 4(2)(D)(b)⑤ }
  blanketUnknown: { code: E9038, clause: 4(2)(E)① }
  blanketUnapproved: { code: E9039, clause: 4(2)(E)② }
  blanketCancelled: { code: E9040, clause: 4(2)(E)③ }
  blanketOfAnother: { code: E9041, clause: 4(2)(E)④ }
  blanketForOtherRoute: { code: E9042, clause: 4(2)(E)⑤ }
  blanketExpired: { code: E9043, clause: 4(2)(E)⑥ }
  overtimeUnrequested: { code: E9044, clause: 4(2)(F)① }
  outsideRequestedHours: { code: E9045, clause: 4(2)(F)② }
  notOfficeOfOrigin: { code: W9002, clause: 5(2)(J) }

outputs:
  airApprovalInside: {}
  airApprovalOutside: {}
  airArrivalForm: {}
  reshipmentApproval: {}
  seaToAirApproval: {}
  approvedAirCargo: {}
  importCopy: { layout: AZZ008, when: Import cargo is examined by documents }
  reshipmentCopy: { layout: AZZ009, when: Cargo for re-shipment is examined by documents }
  seaToAirCopy: { layout: AZZ010, when: Sea-to-air cargo is examined by documents }
  toExamine: { layout: AZZ011, to: The office declared to, when: The declaration is examined by documents }
  individualTransport: { layout: AZZ012, when: An individual transport is registered }
  specifiedImport: { layout: AZZ013, when: A specified transport of import cargo is registered }
  specifiedReshipment: { layout: AZZ014, when: A specified transport of cargo for re-shipment is registered }
  specifiedSeaToAir: { layout: AZZ015, when: A specified transport of sea-to-air cargo is registered }
  simplyApproved: { layout: AZZ016, to: The office declared to, when: The declaration gets the simple examination }
  registeredAtOrigin:
    layout: AZZ017
    to: The office declared to
    when: An individual or specified transport matches a rule under `examinations`
  registeredAtDestination:
    layout: AZZ018
    to: The office over the destination
    when: An individual or specified transport matches a rule under `examinations`
