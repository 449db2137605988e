code: SZZ400
name: 保税運送申告控情報
title: Transport declaration under examination
source: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
