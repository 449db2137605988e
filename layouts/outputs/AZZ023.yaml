code: AZZ023
name: 保税運送申告（承認）変更通知情報
title: Air transport changed or cancelled
source: project
class: P
subject: [transportNumber]
items:
  - { use: transportChange, key: processType }
  - include: airTransport
