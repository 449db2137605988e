code: SZZ123
name: 積荷目録状況照会情報（B/L照会）
title: Manifest status, one B/L
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestEntryStatus
