code: AZZ014
name: 特定保税運送受付情報（積戻し未通関貨物）
title: Specified transport of cargo for re-shipment accepted
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
