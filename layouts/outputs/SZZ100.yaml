code: SZZ100
name: 到着即時申告予定コンテナ情報
title: Containers to be declared on arrival
source: project
class: P
subject: [billNumber]
items:
  - billNumber
  - { use: number, key: declarationNumber, name: 輸入申告等番号 }
  - include: manifestKey
  - { group: containers, repeat: 200, items: [containerNumber] }
