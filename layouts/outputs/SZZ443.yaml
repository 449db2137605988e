code: SZZ443
name: 貨物情報照会情報（入出庫管理情報）
title: Storage of cargo
source: project
class: M
subject: [billNumber]
addedLater: [notifyParties]
items:
  - include: cargoSummary
  - { use: outsideApproval, key: approvals, repeat: 30 }
  - { use: storagePermitNumber, key: permitNumber }
  - hsCode
  - include: partiesInBrief
