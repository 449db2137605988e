code: AHR
name: 出港前報告（ハウスB/L）
title: File a house B/L before departure
area: advance-filing
fidelity: described
source: observed
summary: Files one house B/L below a master, which need not be filed yet.
choices:
  - The items stand in the order of the 5th NACCS, with the 6th's widths and five IMDG pairs. The 6th's three new items follow the
    internal reference, since their real place is not public.
  - A master takes at most 99 houses, as it does in SKA.
  - Filing a house again for another vessel, voyage or loading port is a fresh filing.
senders: [nvocc]
subject: [houseBillNumber]

items:
  - { include: houseFiling, set: { processType: { values: { 9: file } } } }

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
  transitWithoutDestination: { code: R0095, source: observed, clause: result-code list }
  yenWithDecimals: { code: R9104 }
  housePrefixWrong: { code: R9105, clause: paper IV-6-8 }
  houseIsItsMaster: { code: R9106 }
  alreadyFiled: { code: E9001, item: houseBillNumber }
  masterIsHouse: { code: E9002 }
  tooManyHouses: { code: E9003 }
  noHouses: { code: E9004 }
  notTheFiler: { code: U9001 }
  alreadyComplete: { code: E0004, source: observed, clause: result-code list }
  housesAreComplete:
    { code: E9005, item: masterBillNumber, text: The master's houses are marked complete. Add this one with CHR. }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  houseStatus: {}
  housesCompleted: {}
  masterStatus: {}
  advanceNotice: {}
  relatedHouseNotices: {}
