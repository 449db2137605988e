code: SZZ124
name: 積荷目録状況照会情報（B/L主要項目一覧）
title: Manifest status, main items of B/Ls
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
  - { use: manifestBillCount, key: billCount }
  - group: bills
    repeat: 50
    items:
      - billNumber
      - operator
      - loadingPort
      - { use: port, key: finalDestination, name: 最終仕向地コード }
      - { key: consigneeName, name: 荷受人名, attr: an, width: 70 }
      - goods
      - packages
      - packageUnit
      - grossWeight
      - weightUnit
      - volume
      - volumeUnit
      - specialCargo
      - { use: count, key: containerCount, name: コンテナ本数, width: 3 }
      - temporaryLanding
      - discharged
