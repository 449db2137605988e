code: SZZ127
name: 積荷目録状況照会情報（B/L番号一覧（包括保税運送））
title: Manifest status, B/Ls under a blanket approval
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
      - blanketApproval
      - discharged
