code: AZZ004
name: 保税運送承認通知情報（到着確認用）
title: Air transport approved, copy to confirm arrival
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
