code: AZZ003
name: 保税運送承認通知情報（承認用）（システム外）
title: Air transport approved, out of the system
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
