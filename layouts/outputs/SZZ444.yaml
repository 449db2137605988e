code: SZZ444
name: 貨物情報照会情報（搬出入情報）
title: Movements of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - group: movements
    repeat: 20
    items:
      - { use: transportNumber, name: 許可承認番号 }
      - { use: transportOrigin, key: origin }
      - carryOutDate
      - carryOutTime
      - { use: transportDestination, key: destination }
      - carryInDate
      - carryInTime
