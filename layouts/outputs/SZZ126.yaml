code: SZZ126
name: 積荷目録状況照会情報（B/L番号一覧（仮陸揚））
title: Manifest status, temporarily landed B/Ls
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
      - include: landing
      - { use: number, key: landingNumber, name: 仮陸揚届受理番号 }
      - discharged
