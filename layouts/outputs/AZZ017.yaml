code: AZZ017
name: 個別運送・特定保税運送登録通知情報（発送地向け）
title: Individual or specified transport, for customs at the origin
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransportForCustoms
