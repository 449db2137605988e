code: SZZ452
name: システム外搬入確認取消呼出情報
title: Carry-in from outside the system, recalled
source: project
class: M
subject: [billNumber]
addedLater: [containerNumbers]
items:
  - resultCode
  - { use: billNumber, name: 削除貨物管理番号 }
  - bondedArea
  - carryInDate
  - carryInTime
  - { use: outsideApproval, key: approvals, repeat: 30 }
  - vessel
  - vesselName
  - goods
  - packages
  - packageUnit
  - grossWeight
  - weightUnit
  - volume
  - volumeUnit
  - { include: outsideVoyage, omit: [vessel] }
  - loadingPort
  - include: destinations
  - include: wideParties
  - { include: goodsDescription, omit: [goods, packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit] }
  - otherLaws
  - remarks
  - { use: containerNumber, key: containerNumbers, repeat: 200 }
