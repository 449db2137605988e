code: SZZ402
name: 搬出通知情報
title: Carry-out, for the destination
source: project
class: P
subject: [containerNumber, billNumber]
items:
  - { use: processType, values: { 9: carried out, 1: cancelled } }
  - containerNumber
  - billNumber
  - carryOutDate
  - carryOutTime
  - { use: transportOrigin, key: origin }
  - { use: transportDestination, key: destination }
  - { group: bills, repeat: 100, items: [billNumber, transportNumber] }
