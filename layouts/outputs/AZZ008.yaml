code: AZZ008
name: 保税運送申告控情報
title: Air transport under examination
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
