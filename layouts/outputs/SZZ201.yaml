code: SZZ201
name: 輸入畜産物検査申請控情報
title: Animal quarantine application copy
source: project
class: P
subject: [applicationNumber]
items:
  - { use: number, key: applicationNumber, name: 申請番号 }
  - include: arrivedCargo
