code: CMR
name: 出港前報告訂正
title: Add, correct or delete an ocean B/L's filing
area: advance-filing
fidelity: described
source: observed
summary: Adds a filing as AMR does, corrects one by sending it whole, or deletes one.
choices:
  - The input is AMR's. A deletion needs only the lines up to the B/L number.
  - A correction keeps the filing time, and cannot change the vessel, voyage, carrier or loading port.
  - An addition needs no advance notice. A notice outlasts the deletion of its B/L.
senders: [carrier, agent]
subject: [billNumber]

items:
  - { include: oceanFiling, set: { processType: { values: { 2: add, 5: correct, 1: delete } } } }

notice: [billNumber, mismatch]

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  billPrefixWrong: { code: R9105, clause: paper IV-6-8 }
  alreadyFiled: { code: E9001 }
  filedAsHouse: { code: E9002 }
  notFiled: { code: E9003 }
  sailingDiffers: { code: E9004 }
  noticeRequired: { code: E9005, clause: customs guidance }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  housesCompleted: {}
  masterStatus: { when: A master whose houses are marked complete is added or deleted }
  advanceNotice: { when: "As for AMR; and when a master is corrected while DNU stands on one of its houses" }
  relatedHouseNotices: {}
