code: SHS
name: 貨物取扱登録（改装・仕分け）
title: Register a repacking or sorting
area: splitting
fidelity: described
source: project
summary: >-
  Records that stored cargo has been repacked, sorted into children, or had a part taken out (内取り). A take-out has two
  parts: what stays under the B/L's number, then what is taken, which gets the next suffix.
choices:
  - The heading follows the design paper's screen. The parts, the widths, the senders and the checks are the project's, after CHJ.
  - Only import cargo is handled. Handling under a permit (許可申請番号) is not built.
  - Repacked cargo keeps its number. Children inherit as in CHJ, and are in no container.
  - Packing may change every quantity, so a different total weight only draws a warning.
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [billNumber]

items:
  - { use: partCount, required: true }
  - { use: bondedArea, name: 取扱場所, required: true }
  - include: handlingPeriod
  - { use: billNumber, name: 仕分前貨物管理番号, required: true }
  - remarks
  - { group: parts, repeat: 20, min: 1, items: [include: cargoPart] }

notice: [handlingNumber, billNumber]

rules:
  partCountWrong:
    code: R9101
    item: partCount
    text: The parts do not match their count. Send as many as it says, or two for a take-out.
  endsBeforeStart: { code: R9102, item: endDate, text: The handling ends before it starts. Correct the period. }
  suffixesExhausted: { code: E9001 }
  billUnknown: { code: E9002 }
  notImportCargo: { code: E9003, item: billNumber }
  splitAway: { code: E9004, item: billNumber, text: The cargo has been split. Send a child's number. }
  sortedIntoHouses:
    { code: E9005, item: billNumber, text: The cargo has been sorted into its houses. Send a house's number. }
  placeOutsideSystem:
    code: E9006
    item: bondedArea
    text: The place has neither a manager nor a storage permit. Check it.
  notAtPlace: { code: E9007, item: bondedArea, text: The cargo does not lie wholly at this place. Check it with ICG. }
  transportApproved: { code: E9008 }
  examinationDone: { code: E9009 }
  cargoReleased: { code: E9010 }
  permitAppliedFor: { code: E9011, item: billNumber }
  correctionPending: { code: E9012 }
  reshipmentRegistered:
    { code: E9013, item: billNumber, text: The cargo is registered for re-shipment. Check the number. }
  accident: { code: E9014 }
  onHold: { code: E9015 }
  manualHandling: { code: E9016 }
  weightChanged: { code: W9001, item: billNumber, text: The parts do not add up to the cargo's weight. Check them. }

outputs:
  handling: { layout: SAL004, to: "The sender, and the manager of the place", when: Always }
