code: OLC
name: 保税運送申告
title: Declare a bonded transport
area: bonded
fidelity: described
source: project
summary: >-
  Declares the bonded transport of up to five B/Ls, or registers an individual transport under a blanket approval, or a
  specified bonded transport. It takes effect at once, at carry-in (I) or when the office opens (K), and can be corrected
  or cancelled while it waits. A blanket approval or a transit on the manifest starts it too.
choices:
  - The order of the items up to the planned start, and the three-character IDs, are published. The rest is the project's.
  - The cargo checks are those of OLC11. Those on split and consolidated cargo, (D) and (F), are left out, as no procedure makes such cargo. Cargo for re-shipment counts as import cargo, so (G) covers (H).
  - Cargo on hold or with an unconfirmed accident is refused.
  - A declaration is approved at once unless a rule under `examinations` in the registry matches. Individual and specified transports are never examined, and need no open office.
  - The period starts on the planned day or on approval, whichever is later. It ends on the planned day, or seven days after its start if there is none or that day has passed.
  - Only KR needs a value. KR and KK are for temporarily landed cargo, AU and individual transports for any, and the other kinds for import cargo.
  - A port as origin means the ship's side, where cargo that no yard takes lies once its manifest is submitted. It needs no carry-out.
  - A declaration that falls due while the office is closed, with no out-of-hours request, waits for the opening.
  - A start that is refused, or that an accident cancels, leaves the transport waiting, to be corrected or cancelled.
  - A transit on the manifest becomes KK within one customs office and KR otherwise, with the manifest's value if it has one.
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - { use: processType, values: { 9: register, 5: correct, 1: cancel } }
  - { use: transportNumber, required: true, when: { processType: [5, 1] }, blankWhen: { processType: [9] } }
  - { include: transportDeclaration, when: { processType: [9, 5] } }

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U9001, clause: OLC11 4(1)②, text: The transport is another user's. Let that user send this. }
  notSpecifiedCarrier:
    code: U9002
    item: transportKind
    clause: OLC20 result-code list
    text: Only a specified bonded carrier may send AU. Set `specifiedCarrier` on the user in the registry.
  originUnknown:
    code: S9101
    item: origin
    text: The origin is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
  destinationUnknown:
    code: S9102
    item: destination
    text: The destination is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
  startPassed: { code: S9103, item: plannedStart, text: The planned start has passed. Send today or a later day. }
  officeBarred:
    code: R9101
    item: customsOffice
    clause: item table
    text: An individual or specified transport names no customs office. Leave it blank.
  purposeBarred:
    code: R9102
    item: purpose
    clause: item table
    text: KNU is not for an individual or specified transport. Send an ordinary declaration.
  goesNowhere: { code: R9103, item: destination, text: The destination is the origin. Correct one of them. }
  notFromShipside: { code: R9104, item: origin, text: EA starts at the ship's side. Send the port as the origin. }
  noCarryInAtShipside:
    {
      code: R9105,
      item: startMoment,
      text: Nothing is carried in at the ship's side. Send a bonded area or leave out I.,
    }
  endsBeforeStart: { code: R9106, item: plannedEnd, text: The period ends before it starts. Correct one of the days. }
  yenWithDecimals: { code: R9107, item: bills.value }
  officeOpen:
    code: R9108
    item: startMoment
    clause: OLC20 result-code list
    text: The customs office is open. Leave out K to declare now.
  transportUnknown: { code: E9001, clause: OLC11 4(3)① }
  notWaiting:
    code: E9002
    item: transportNumber
    clause: OLC11 4(3)③
    text: The transport has been declared, and can no longer be changed. Ask customs.
  blanketUnknown: { code: E9003 }
  blanketOfAnother: { code: E9004 }
  blanketExpired: { code: E9005 }
  blanketFromElsewhere: { code: E9006 }
  blanketToElsewhere:
    { code: E9007, item: blanketApproval, text: The blanket approval is for transport to another place. Check it. }
  billUnknown: { code: E9008, item: bills.billNumber, clause: OLC11 4(4)(A) }
  underImportDeclaration: { code: E9009, clause: OLC11 4(4)(C)(a) }
  underShipsideClearance: { code: E9010, clause: OLC11 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, clause: OLC11 4(4)(C)(d) }
  removedFromBond: { code: E9012, clause: OLC11 4(4)(C)(e) }
  clearedForImport: { code: E9013, clause: OLC11 4(4)(C)(f) }
  landedCargoMixed: { code: E9014, clause: OLC11 4(4)(G) }
  manualHandling: { code: E9015, item: bills.billNumber, clause: OLC11 4(4)(I) }
  correctionPending: { code: E9016, item: bills.billNumber, clause: OLC11 4(4)(J) }
  storageApprovalMixed: { code: E9017, clause: OLC11 4(4)(L) }
  onHold: { code: E9018, item: bills.billNumber }
  accident: { code: E9019, item: bills.billNumber }
  kindUnsuited:
    code: E9020
    item: bills.billNumber
    text: Temporarily landed cargo takes the kind KR or KK, and import cargo cannot. Correct the kind.
  inAnotherTransport:
    code: E9021
    item: bills.billNumber
    text: Another transport of this cargo has been declared, or waits at the same origin. Leave the cargo out.
  notAtOrigin:
    code: E9022
    item: bills.billNumber
    text: The cargo is not at the origin. Correct the origin, or send I to declare at carry-in.
  alreadyCarriedIn:
    { code: E9023, item: bills.billNumber, text: All the cargo is at the origin already. Leave out I to declare now. }
  overtimeUnrequested: { code: E9024 }
  outsideRequestedHours: { code: E9025 }
  cargoForExport: { code: E9026, clause: OLC11 4(4)(B) }
  underReshipment: { code: E9027, clause: OLC11 4(4)(C)(b) }
  clearedForReshipment: { code: E9028, clause: OLC11 4(4)(C)(g) }
  mergedAway: { code: E9029, clause: OLC11 4(4)(E) }
  permitAppliedFor: { code: E9030, clause: OLC11 4(4)(K) }

outputs:
  transportApproval: {}
  transportApprovalOfBills: {}
  individualTransport: { layout: SAS043, to: The declarant, when: An individual transport of one B/L is accepted }
  individualTransportOfBills:
    { layout: SAS044, to: The declarant, when: An individual transport of several B/Ls is accepted }
  specifiedTransport: { layout: SZZ401, to: The declarant, when: A specified transport is accepted }
  approvedCargo: {}
  approvedCargoOfBills: {}
  underExamination: { layout: SZZ400, to: The declarant and the customs office, when: A declaration is to be examined }
