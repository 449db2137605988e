code: AZZ006
name: 保税運送承認通知情報（仮陸揚貨物）
title: Transport of sea-to-air cargo approved
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
