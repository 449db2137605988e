code: SZZ121
name: 積荷目録状況照会情報（積荷目録情報）
title: Manifest status, whole entries
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestEntryStatus
