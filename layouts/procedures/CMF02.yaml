code: CMF02
name: 積荷目録情報訂正（積荷目録提出業務後）
title: Correct a manifest after DMF
area: manifest
fidelity: supporting
source: project
summary: Adds, corrects or deletes a B/L or empty containers on a submitted manifest, and tells customs.
choices:
  - A correction sends the entry whole. The checks are those of CMF12 and MFR.
  - Vessel, carrier, port, suffix, operator and B/L number cannot be corrected. Delete the entry and add it again.
  - The arrival date reaches the cargo only, so PKI later writes over it. A blank one stands for the manifest's.
  - Once a B/L is being discharged or loaded again, or has a second port, only its description can change. After discharge, a change of its goods or quantities is pending until customs releases it with ZCP.
  - A container list is left as it is. Its submitter brings it into line with DCX.
  - Deleting a B/L removes the whole of a bonded transport that waits for it.
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: correctionAfterSubmission

notice: [billNumber]

rules:
  vesselUnknown: { code: S0004, source: published, clause: result-code list }
  houseCarrier: { code: S0008, source: published, clause: result-code list }
  billPrefixWrong: { code: R9101 }
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  deliveryPlaceUnknown: { code: S9104 }
  finalDestinationUnknown: { code: S9105 }
  fullWithoutBill: { code: R9102 }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  transitWithoutLanding: { code: R9105 }
  billUnknown: { code: E9001 }
  entryBillUnlisted: { code: E9002 }
  correctionPending: { code: E9003 }
  manualHandling: { code: E9004 }
  onHold: { code: E9005 }
  entryContainerUnknown: { code: E9006 }
  entryContainerFull: { code: E9007 }
  entryContainerUnlisted: { code: E9008 }
  containerOnHold: { code: E9009, item: containers.containerNumber }
  entryContainersMixed: { code: E9010 }
  entryOperatorChanged: { code: E9011 }
  containerListed: { code: E9012 }
  tooManyBillsInContainer: { code: E9013 }
  containerAtOtherPort: { code: E9014 }
  containerJustExported: { code: E9015 }
  blanketUnknown: { code: E9016 }
  blanketOfAnother: { code: E9017 }
  blanketExpired: { code: E9018 }
  blanketFromElsewhere: { code: E9019 }
  tooManyEntries: { code: E9020 }
  entryNotSubmitted: { code: E9021 }
  entryDeclared: { code: E9022 }
  billRegistered: { code: E9023 }
  billOnManifest: { code: E9024 }
  billFromOutside: { code: E9025 }
  declarationStarted: { code: E9026 }
  tooManyOperators: { code: E9027 }
  entryFixed:
    code: E9028
    item: vessel
    text: The entry is discharged, loaded again or has a second port, so only the description of a B/L can change. Send the rest as CMF12 recalls it. The yard corrects a container number with SAI, and CMF03 deletes a second port.
  tooManyCarriers: { code: E9029 }
  containerInUse: { code: E9030 }
  entryEnded: { code: E9031 }
  entryCleared:
    code: E9032
    item: temporaryLanding
    text: A container list has cleared one of its containers for import. Have it deleted from the list with DCX first.
  checkDigit: { code: W9001 }
  deliveryPlaceReplaced: { code: W9002 }
  finalDestinationReplaced: { code: W9003 }

outputs:
  correctionReport: { layout: SZZ113, to: Customs at the discharge port }
  arrivalDeclaration: {}
  startCancelled: { to: The declarant of the transport, when: A bonded transport waits for a B/L that is deleted }
  discrepancies:
    { to: The DMF sender and the sender, when: An added or corrected B/L has no advance filing or no departure report }
  customsDiscrepancies: { when: An added or corrected B/L has no advance filing or no departure report }
  advanceNotice: { to: Sender, when: DNU stands on a house of an added or corrected B/L }
  landings:
    layout: SZZ104
    to: The sender and the carrier, the yard, and customs at the port
    when: An entry is added as temporarily landed, becomes so, or gets another reason or period for it
