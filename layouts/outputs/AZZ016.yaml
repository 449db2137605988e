code: AZZ016
name: 保税関係確認情報
title: Air transport approved without documents
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransportForCustoms
