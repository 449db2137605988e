code: AZZ009
name: 保税運送申告控情報（積戻し未通関貨物）
title: Transport of cargo for re-shipment under examination
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
