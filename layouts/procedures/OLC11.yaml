code: OLC11
name: 保税運送申告呼出し
title: Recall a transport declaration, or cargo for one
area: transport
fidelity: specified
source: project
summary: >-
  Fills in an OLC. By number it recalls a transport that waits for carry-in or for the office to open, to correct or cancel
  it. By up to five B/Ls it recalls what their cargo records hold, for a new declaration.
choices:
  - A message names a transport or cargo, never both.
  - A transport comes back with the function 5, and cargo with 9.
  - Cargo gives its value, and the first B/L the route. The origin is where it lies or is next to be carried in, and the destination a master's sorting area or the end of a transit.
  - In (C)(a), an import declaration is under inspection (検査扱い) once customs has sent ZST with IPC.
  - In (C)(b), a re-shipment counts as declared before carry-in for as long as the cargo has never been carried in.
  - In (H), uncleared cargo for re-shipment is what customs has marked with ZST and RCR.
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - include: transportRecall

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U9001, clause: 4(1)② }
  transportUnknown: { code: E9001, clause: 4(3)① }
  noAutomaticStart:
    code: E9035
    item: transportNumber
    clause: 4(3)②
    text: The transport was not sent to start at carry-in or at opening. If it is only registered, recall it with OLA11.
  notWaiting: { code: E9002, clause: 4(3)③ }
  billUnknown: { code: E9008, item: bills.billNumber, clause: 4(4)(A) }
  cargoForExport: { code: E9026, clause: 4(4)(B) }
  underImportDeclaration: { code: E9009, clause: 4(4)(C)(a) }
  underReshipment: { code: E9027, clause: 4(4)(C)(b) }
  underShipsideClearance: { code: E9010, clause: 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, clause: 4(4)(C)(d) }
  removedFromBond: { code: E9012, clause: 4(4)(C)(e) }
  clearedForImport: { code: E9013, clause: 4(4)(C)(f) }
  clearedForReshipment: { code: E9028, clause: 4(4)(C)(g) }
  splitAway: { code: E9031, clause: 4(4)(D) }
  mergedAway: { code: E9029, clause: 4(4)(E) }
  sortedIntoHouses: { code: E9032, clause: 4(4)(F) }
  landedCargoMixed: { code: E9014, clause: 4(4)(G) }
  reshipmentCargoMixed: { code: E9033, clause: 4(4)(H) }
  manualHandling: { code: E9015, item: bills.billNumber, clause: 4(4)(I) }
  correctionPending: { code: E9016, item: bills.billNumber, clause: 4(4)(J) }
  permitAppliedFor: { code: E9030, clause: 4(4)(K) }
  storageApprovalMixed: { code: E9017, clause: 4(4)(L) }
  sendAgain:
    code: W9001
    clause: 5(4)
    text: Nothing is declared or changed yet. Complete the recalled items and send them as OLC.

outputs:
  recalledTransport: { layout: SZZ403, to: Sender, when: A transport number is entered }
  recalledCargo: { layout: SZZ404, to: Sender, when: B/L numbers are entered }
