code: SZZ101
name: 積荷目録状況照会情報（概要照会）
title: Manifest status, summary
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
