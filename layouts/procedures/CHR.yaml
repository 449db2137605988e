code: CHR
name: 出港前報告訂正（ハウスB/L）
title: Add, correct or delete a house B/L's filing
area: advance-filing
fidelity: described
source: observed
summary: Adds a house as AHR does, even after completion, corrects one by sending it whole, or deletes one.
choices:
  - The input is AHR's. An addition cannot name a house that is filed, since only AHR files one afresh for another sailing.
  - A correction keeps the filing time, and cannot change the master, the vessel, voyage, carrier or loading port.
  - A deletion may mark the remaining houses complete. Deleting the last house clears the completion.
  - An addition needs no advance notice. A notice outlasts the deletion of its B/L.
senders: [nvocc]
subject: [houseBillNumber]

items:
  - { include: houseFiling, set: { processType: { values: { 2: add, 5: correct, 1: delete } } } }

notice: [masterBillNumber, houseBillNumber, mismatch]

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  housePrefixWrong: { code: R9105, clause: paper IV-6-8 }
  houseIsItsMaster: { code: R9106 }
  deletionWithoutHouse:
    code: R9107
    item: houseBillNumber
    text: A deletion needs the house B/L number. Send it, or use process type 2 or 5 to mark the houses complete.
  alreadyFiled: { code: E9001, item: houseBillNumber }
  masterIsHouse: { code: E9002 }
  tooManyHouses: { code: E9003 }
  noHouses: { code: E9004 }
  notTheFiler: { code: U9001 }
  alreadyComplete: { code: E0006, source: observed, clause: result-code list }
  notFiled:
    { code: E9005, item: houseBillNumber, text: The house B/L is not filed below this master. Check both numbers. }
  sailingDiffers: { code: E9006 }
  noticeRequired: { code: E9007, item: houseBillNumber, clause: customs guidance }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  houseStatus: {}
  housesCompleted: {}
  masterStatus: { when: "As for AHR; and to the sender alone for a change after completion" }
  advanceNotice: {}
  relatedHouseNotices: {}
  noticeLifted: { layout: SAS112, deferred: true, to: The master's parties, when: Its last house under DNU is deleted }
