code: SZZ151
name: 事故貨物通知情報
title: Accident notice
source: project
class: P
subject: [billNumber]
items:
  - include: arrivedCargo
  - containerNumber
  - { use: number, key: transportNumber, name: 保税運送申告番号等 }
  - { use: packages, key: arrivedPackages, name: 到着個数 }
  - { use: flag, key: overdue, name: 運送期間経過表示 }
  - include: accidentReport
  - remarks
