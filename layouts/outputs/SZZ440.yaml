code: SZZ440
name: 貨物情報照会情報（全体情報）
title: Cargo record, in full
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - masterBillNumber
  - { use: count, key: houseCount, name: ハウスB/L件数 }
  - vessel
  - vesselName
  - voyage
  - carrier
  - loadingPort
  - dischargePort
  - dischargePortSuffix
  - arrivalDate
  - operator
  - { use: count, key: containerCount, name: コンテナ本数 }
  - include: destinations
  - { include: goodsDescription, omit: [goods, packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit] }
  - otherLaws
  - remarks
  - { use: outsideApproval, key: approvals, repeat: 30 }
  - include: partiesInBrief
  - { group: states, repeat: 40, items: [include: cargoState] }
