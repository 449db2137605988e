code: CHJ
name: 貨物情報仕分け
title: Split a cargo record
area: splitting
fidelity: specified
source: project
summary: >-
  Splits the record of containerised import cargo, so that it can be declared in parts, or cancels that. An ordinary split
  divides a B/L that lies in a yard. An early arrival is split off a B/L whose other containers are still under transport.
  A dispersed B/L gets a child for each bonded area that it lies in.
choices:
  - The items, the values of 情報仕分区分 and the result codes are the project's. SAC1850 may be an obsolete code.
  - Limit 3① is the repetition of 20 parts.
  - A child takes the first suffix whose number has no cargo record, so a cancelled split's letters are issued again.
  - Besides the items of section 7, a child keeps the codes of all its parties, the port suffix, the container operator and the arrival date.
  - The parts need not add up to the parent, since the specification has no such check.
  - An early arrival that names no container takes all that have arrived. A dispersed part always takes all at its place.
  - An early arrival counts as unpacked, since BIA follows devanning. Other children stay in their containers.
  - A single package has nothing deducted, not even weight. A cancellation adds back what its own split deducted.
  - The output shows the parent after the split. It goes to the manager of each place that holds a child.
  - Checks 16 and 18 come first, since both states end the record. Check 6 comes before check 5.
  - In table 4(4)(B) we read the two columns of an early arrival as transposed, since it is the parent that is under transport.
  - A cancellation uses the rules of a registration where the tables agree. It restores all but the handling itself.
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [billNumber, handlingNumber]

items:
  - { use: processType, values: { 9: register, 1: cancel } }
  - { use: handlingNumber, required: true, when: { processType: [1] }, blankWhen: { processType: [9] } }
  - { use: splitKind, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - {
      use: billNumber,
      name: 仕分前B/L番号,
      required: true,
      when: { processType: [9] },
      blankWhen: { processType: [1] },
    }
  - group: parts
    repeat: 20
    min: 1
    when: { processType: [9] }
    blankWhen: { processType: [1] }
    items:
      - include: cargoPart
      - { use: bondedArea, name: 仕分後蔵置場所, required: true, when: { splitKind: [B, C] } }
      - { use: containerNumber, key: containerNumbers, repeat: 200 }

notice: [handlingNumber, billNumber]

rules:
  otherRegistrant:
    code: U9001
    item: handlingNumber
    clause: 4(1)②
    text: Another user registered this handling. Let that user cancel it.
  partCountWrong:
    code: R9101
    item: splitKind
    text: An early arrival has one part, and any other split at least two. Correct the kind or the parts.
  partWithoutContainer:
    code: R9102
    item: parts.containerNumbers
    text: Each part of an ordinary split lies in a container. Name at least one.
  suffixesExhausted: { code: E9001, clause: 3② }
  handlingUnknown: { code: E9002, clause: 4(3)① }
  tooLateToCancel:
    code: E9003
    item: handlingNumber
    clause: "1"
    text: A split can be cancelled until the second day after it, not counting Sundays and holidays. Ask customs.
  notASplit:
    code: E9004
    item: handlingNumber
    clause: 4(3)②
    text: The handling is cancelled already, or is one of SHS, which SHC cancels. Check its number.
  billUnknown: { code: E9005, clause: "4(4)(A)1, (B)1" }
  notImportCargo: { code: E9006, item: billNumber, clause: "4(4)(A)2, (B)2" }
  notWhollyInYard:
    code: E9007
    item: billNumber
    clause: 4(4)(A)3
    text: The cargo does not lie wholly in containers in one yard. Use another kind of split, or SHS for loose cargo.
  containerLeftOut:
    code: E9008
    item: billNumber
    clause: 4(4)(A)4
    text: A container of the B/L is in no part. Name each of them at least once.
  noneArrived:
    code: E9009
    item: parts.bondedArea
    clause: 4(4)(A)5
    text: No container of the B/L has arrived at this place. Check the place, or carry one in with BIA.
  whollyArrived:
    code: E9010
    item: parts.bondedArea
    clause: 4(4)(A)6
    text: All of the cargo lies at this place. Use an ordinary split, or SHS.
  containerElsewhere:
    code: E9011
    item: parts.containerNumbers
    clause: 4(4)(A)7
    text: A container of this part does not lie at its place with this cargo. Check both.
  notDispersed:
    code: E9012
    item: billNumber
    clause: 4(4)(A)8
    text: The cargo does not lie in several bonded areas. Use another kind of split.
  partOnTheRoad:
    code: E9013
    item: billNumber
    clause: 4(4)(A)9
    text: Some of the cargo is still under way. Wait for it, or split off the early arrival.
  transportApproved: { code: E9014, clause: 4(4)(A)10 }
  transportUnapproved:
    code: E9015
    item: billNumber
    clause: 4(4)(A)11
    text: The cargo has no approved or accepted transport. Split it as dispersed cargo.
  examinationDone: { code: E9016, clause: 4(4)(A)12 }
  importDeclared:
    code: E9017
    item: billNumber
    clause: 4(4)(A)12
    text: The cargo has an import declaration, so no early arrival can be split off. Wait for the rest.
  cargoReleased: { code: E9018, clause: 4(4)(A)13 }
  permitAppliedFor: { code: E9019, item: billNumber, clause: 4(4)(A)14 }
  correctionPending: { code: E9020, clause: "4(4)(A)15, (B)7" }
  splitAway:
    code: E9021
    item: billNumber
    clause: 4(4)(A)16, (B)8
    text: The cargo has been split. Send a child's number, or cancel the later split first.
  reshipmentRegistered:
    code: E9022
    item: billNumber
    clause: 4(4)(A)17, (B)9
    text: The cargo is registered for re-shipment. Check the number.
  sortedIntoHouses:
    code: E9023
    item: billNumber
    clause: 4(4)(A)18, (B)10
    text: The cargo has been sorted into its houses. Go on with those.
  accident: { code: E9024, clause: "4(4)(A)19, (B)11" }
  onHold: { code: E9025, clause: "4(4)(A)20, (B)12" }
  manualHandling: { code: E9026, clause: "4(4)(A)21, (B)13" }
  childMoved: { code: E9027, clause: 4(4)(B)3 }
  remainderMoved:
    code: E9028
    item: handlingNumber
    clause: 4(4)(B)4
    text: The rest of the B/L is neither under the same transport nor at its destination. Cancel its carry-out first.
  childInTransport: { code: E9029, clause: 4(4)(B)5 }
  customsProcedureSince: { code: E9030, clause: 4(4)(B)6 }
  childBuiltOn: { code: E9031 }
  containerOfAnother:
    code: E9032
    item: parts.containerNumbers
    text: The B/L is not in a container that this part names. Check the numbers.
  containerFull:
    code: E9033
    item: parts.containerNumbers
    text: A container of this part would hold more than 100 B/Ls. Split into fewer parts.
  placesUnmatched:
    code: E9034
    item: parts.bondedArea
    text: None of the cargo lies at this place, or a dispersed split names it twice. Correct it.
  placeLeftOut:
    code: E9035
    item: billNumber
    text: Some of the cargo lies at a place that has no part. Send one part for each place.
  unitsDiffer:
    code: E9036
    item: [parts.packageUnit, parts.weightUnit, parts.volumeUnit]
    text: The part is deducted from its B/L, so their units must agree. Use the B/L's units.
  partTooLarge:
    code: E9037
    item: [parts.packages, parts.grossWeight, parts.volume]
    text: The part is more than its B/L has, or leaves it no package. Correct the quantities.
  sampleUnconfirmed:
    code: W9001
    item: billNumber
    clause: 5(5)
    text: The B/L has a sample permit that MHO has not confirmed. Confirm it under the number before the split.

outputs:
  split: { layout: SAC185, to: "The sender, and the manager of each place", when: A split is registered }
  splitCancelled: { layout: SZZ430, to: "The sender, and the manager of each place", when: A split is cancelled }
