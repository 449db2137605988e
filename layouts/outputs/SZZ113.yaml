code: SZZ113
name: 積荷目録訂正情報
title: Manifest correction for customs
source: project
class: P
subject: [billNumber]
items:
  - processType
  - include: manifestKey
  - billNumber
  - include: deletionReason
  - include: correctionReason
  - { use: flag, key: pending, name: 訂正保留表示 }
  - include: goodsDescription
  - { group: containers, repeat: 200, items: [containerNumber] }
