code: SZZ103
name: 積荷目録提出情報
title: Manifest submission
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: submittedManifest
  - group: shares
    repeat: 6
    items:
      - operator
      - { use: count, key: billCount, name: B/L件数 }
      - { use: count, key: containerCount, name: コンテナ本数 }
