code: SZZ120
name: 積荷目録状況照会情報（コンテナ番号一覧）
title: Manifest status, container list
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
  - { use: manifestContainerCount, key: containerCount }
  - group: containers
    repeat: 200
    items:
      - containerNumber
      - operator
      - emptyOrFull
      - temporaryLanding
      - discharged
