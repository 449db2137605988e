code: AZZ024
name: 保税運送申告照会情報
title: Air transport, shown
source: project
class: M
subject: [transportNumber]
items:
  - resultCode
  - { use: transportProgress, key: progress }
  - include: airTransport
