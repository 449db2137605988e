code: SAI
name: 輸入貨物情報訂正
title: Correct cargo in storage
area: carry-in
fidelity: supporting
source: project
summary: The keeper of a B/L corrects its cargo record, or the numbers of its containers, after carry-in.
choices:
  - The reason codes are ours. A house may be corrected once it or its master has been carried in.
  - The items from the approvals to the arrival date keep their values if blank. The later ones replace the record's, so start from SAI11.
  - The approvals, vessel, port and arrival date can change only for cargo from outside the system. Manifest entries never change.
  - A change of count, gross weight or volume is pending until ZCP releases it. So is any correction of cargo whose count differed on arrival, which it settles.
  - The parties' names are 70 wide, as they are registered, though the design paper leaves them at 175 here and in ICG.
  - A renumbered container takes all its B/Ls, states and its permit to a new record. DCX then corrects its list.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - include: cargoCorrection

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
    text: The cargo did not come from outside the system, so its approvals, vessel, port and arrival date are fixed. Leave them blank.
  houseNotCarriedIn:
    { code: E9009, item: carryInDate, text: The house has not been sorted yet. Leave the carry-in date blank. }
  containerNotOfBill:
    code: E9010
    item: renumberings.containerNumber
    text: The cargo is not in this container, or the container has left. Check its number.
  containerOnHold: { code: E9011, item: renumberings.containerNumber }
  containerInUse: { code: E9012, item: renumberings.newContainerNumber }
  checkDigit: { code: W9001, item: renumberings.newContainerNumber }

outputs:
  pendingCorrection: { when: The correction is pending }
