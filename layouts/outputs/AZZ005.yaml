code: AZZ005
name: 保税運送承認通知情報（積戻し未通関貨物）
title: Transport of cargo for re-shipment approved
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
