code: AZZ002
name: 保税運送承認通知情報（承認用）（システム内）
title: Air transport approved, within the system
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
