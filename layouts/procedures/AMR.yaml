code: AMR
name: 出港前報告
title: File an ocean B/L before departure
area: advance-filing
fidelity: described
source: observed
summary: Files one ocean (master) B/L under Japan's 24-hour rule.
choices:
  - The order of lines 2, 3 and 6 to 11 is published; the rest is that of a carrier's software.
  - Where no condition column is public, only what identifies the cargo, its parties and its containers is required.
  - An agent needs an agency relation only when the discharge port is in Japan, as in IAR and BLL.
  - Filing a B/L again for another vessel, voyage or loading port is a fresh filing, and clears its houses' completion.
  - The value 3 of the notice's last item is the project's.
senders: [carrier, agent]
subject: [billNumber]

items:
  - { include: oceanFiling, set: { processType: { values: { 9: file } } } }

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

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  housesCompleted: {}
  masterStatus: {}
  advanceNotice: {}
  relatedHouseNotices: {}
