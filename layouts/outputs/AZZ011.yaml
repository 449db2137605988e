code: AZZ011
name: 保税運送申告確認情報
title: Air transport to examine
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransportForCustoms
