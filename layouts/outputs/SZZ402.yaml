code: SZZ402
name: 搬出通知情報
title: Carry-out, for the destination
source: project
class: P
subject: [containerNumber, billNumber]
items:
  - use: processType
    values: { 9: { en: carried out, ja: 搬出済み }, 1: { en: cancelled, ja: 取消し済み } }
  - containerNumber
  - billNumber
  - carryOutDate
  - carryOutTime
  - { use: transportOrigin, key: origin }
  - { use: transportDestination, key: destination }
  - { group: bills, repeat: 100, items: [billNumber, transportNumber] }
