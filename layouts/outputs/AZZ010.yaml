code: AZZ010
name: 保税運送申告控情報（仮陸揚貨物）
title: Transport of sea-to-air cargo under examination
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
