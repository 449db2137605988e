code: CMV
name: 出港前報告船舶情報訂正
title: Move filings to another vessel
area: advance-filing
fidelity: described
source: observed
summary: Files the B/Ls of one sailing, or up to 100 of them, afresh for another sailing, as after a transshipment.
choices:
  - The order and widths are a third party's. The width of item 2 and the IDs of items 4 to 9 are ours.
  - Carriers and agents change ocean B/Ls. NVOCCs change the houses that they filed or are notified of.
  - Each B/L keeps its filer, and takes the time of this message as its filing time. Like any new filing, the change needs no advance notice.
  - Changing a master or any of its houses clears the completion of the houses.
  - The new sailing must differ from the old one.
  - SAS155 lists 100 B/Ls, and is sent as often as it takes to list them all. Its internal procedure code, CMV01, is ours.
senders: [carrier, agent, nvocc]
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]

items:
  - { no: 2, key: reserved, name: 予約エリア, id: RSVD, attr: an, width: 1 }
  - { no: 3, use: serviceProvider }
  - use: sailing
    key: previous
    name: 変更前
    id: B
    set:
      vessel: { required: true }
      voyage: { required: true }
      carrier: { required: true }
      loadingPort: { required: true }
  - { no: 9, use: dischargePort, name: 変更前船卸港コード, id: BDPR }
  - { no: 10, use: vessel, required: true }
  - { no: 11, use: vesselName }
  - { no: 12, use: vesselNationality }
  - { no: 13, use: operatorVoyage }
  - { no: 14, use: voyage, required: true }
  - { no: 15, use: carrier, required: true }
  - { no: 16, use: loadingPort, required: true }
  - { no: 17, use: loadingPortName }
  - { no: 18, use: loadingPortSuffix }
  - include: plannedDeparture
  - { no: 23, use: billNumber, key: billNumbers, repeat: 100, unique: true }

notice:
  - include: sailing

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
  sailingUnchanged:
    code: R9103
    item: vessel
    text: The new vessel, voyage, carrier and loading port are the old ones. Correct other items with CMR or CHR.
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  nothingToChange:
    code: E9001
    item: previous.vessel
    text: The old sailing has no B/L that the sender may change. Check its items and the discharge port.
  notFiled: { code: E9002, item: billNumbers }
  notTheSenders:
    code: E9003
    item: billNumbers
    text: Carriers and agents change ocean B/Ls, and NVOCCs the houses that they filed or are notified of. Let its filer send it.
  filedElsewhere:
    code: E9004
    item: billNumbers
    clause: paper IV-6-7
    text: The B/L is not filed for the old sailing and discharge port. Send those that it is filed for.
  internalProcessing: { code: W9001 }

outputs:
  results: { layout: SAS155, deferred: true, to: The sender }
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  advanceNotice: {}
  relatedHouseNotices: {}
