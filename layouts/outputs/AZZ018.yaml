code: AZZ018
name: 個別運送・特定保税運送登録通知情報（到着地向け）
title: Individual or specified transport, for customs at the destination
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransportForCustoms
