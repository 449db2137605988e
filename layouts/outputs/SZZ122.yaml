code: SZZ122
name: 積荷目録状況照会情報（未船卸コンテナ一覧）
title: Manifest status, containers not yet discharged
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
