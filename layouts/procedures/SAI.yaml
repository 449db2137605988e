code: SAI
name: 輸入貨物情報訂正
title: Correct cargo in storage
area: carry-in
fidelity: supporting
source: project
summary: The keeper of a B/L corrects its cargo record, or the numbers of its containers, after carry-in.
choices:
  - The reason codes are ours.
  - The items from the approvals to the arrival date keep their values if blank. The later ones replace the record's, so start from SAI11.
  - The approvals, vessel and port can change only for cargo from outside the system. A house may not be corrected here until its master is in the sorting area.
  - A change of count, gross weight or volume is pending until ZCP releases it. So is any correction of cargo whose count differed on arrival, which it settles.
  - A party's name has 175 characters here and in ICG. All other procedures show its first 70, as a warning says.
  - A renumbered container takes all its B/Ls, states and its permit to a new record. DCX then corrects its list.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - include: cargoCorrection

earlier:
  - release: 0.1.0
    items: [include: correctionBeforeParties, include: parties, include: correctionAfterParties]

notice: [billNumber, { key: pending, name: 訂正保留表示, attr: an, width: 1, values: { P: pending } }]

rules:
  keptByAnother: { code: U9001 }
  billUnknown: { code: E9001 }
  notInStorage: { code: E9002 }
  manualHandling: { code: E9003 }
  onHold: { code: E9004 }
  correctionPending: { code: E9005 }
  accident: { code: E9006 }
  outOfBond: { code: E9007 }
  vesselUnknown: { code: S0010, source: published }
  portNotInJapan: { code: S0013, source: published }
  voyageFixed:
    code: E9008
    item: billNumber
    text: The cargo did not come from outside the system, so its approvals, vessel and port are fixed. Leave them blank.
  houseNotCarriedIn:
    { code: E9009, item: carryInDate, text: The house has not been sorted yet. Leave the carry-in date blank. }
  containerNotOfBill:
    code: E9010
    item: renumberings.containerNumber
    text: The cargo is not in this container, or the container has left. Check its number.
  containerOnHold: { code: E9011, item: renumberings.containerNumber }
  containerInUse: { code: E9012, item: renumberings.newContainerNumber }
  checkDigit: { code: W9001, item: renumberings.newContainerNumber }
  nameTooLongForOthers:
    code: W9002
    text: A party's name is kept whole for SAI11 and ICG, but other procedures show only its first 70 characters.

outputs:
  pendingCorrection: { when: The correction is pending }
