code: SZZ756
name: 港湾統計用仮陸揚貨物データ
title: K06, port statistics of temporarily landed cargo
source: project
class: F
note: The body is CSV.
items:
  - { group: rows, repeat: 500, items: [include: statisticsRow] }
