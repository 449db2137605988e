code: SZZ125
name: 積荷目録状況照会情報（コンテナ主要項目一覧）
title: Manifest status, main items of containers
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
  - { use: manifestContainerCount, key: containerCount }
  - group: containers
    repeat: 50
    items:
      - include: containerStatus
