code: SZZ129
name: 積荷目録状況照会情報（B/L番号一覧（出港前報告不一致））
title: Manifest status, B/Ls with a discrepancy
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
      - unfiled
      - departureUnreported
