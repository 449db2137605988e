code: SZZ409
name: 保税運送申告照会情報
title: Transport, shown
source: project
class: M
subject: [transportNumber]
items:
  - resultCode
  - { use: transportProgress, key: progress }
  - include: transportHeading
  - group: bills
    repeat: 5
    items:
      - include: transportedCargo
      - { use: date, key: carryOutDate, name: 搬出年月日 }
      - { use: time, key: carryOutTime, name: 搬出時刻 }
      - { use: date, key: carryInDate, name: 搬入年月日 }
      - { use: time, key: carryInTime, name: 搬入時刻 }
