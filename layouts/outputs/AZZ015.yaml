code: AZZ015
name: 特定保税運送受付情報（仮陸揚貨物）
title: Specified transport of sea-to-air cargo accepted
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
