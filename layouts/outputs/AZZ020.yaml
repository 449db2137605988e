code: AZZ020
name: 搬入状況通知情報（輸出）
title: Air export cargo carried in
source: project
class: P
subject: [bondedArea]
items:
  - { use: airSlipNumber, key: slipNumber }
  - bondedArea
  - { use: date, key: carryInDate, name: 搬入年月日 }
  - { use: time, key: carryInTime, name: 搬入時刻 }
  - { use: airConsignment, key: awbs, repeat: 50 }
