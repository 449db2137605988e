code: SZZ755
name: 港湾統計用輸出貨物データ
title: K05, port statistics of export cargo
source: project
class: F
note: The body is CSV.
items:
  - { group: rows, repeat: 500, items: [include: statisticsRow] }
