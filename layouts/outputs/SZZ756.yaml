code: SZZ756
name: 港湾統計用仮陸揚貨物データ
title: K06, port statistics of temporarily landed cargo
source: project
class: F
note: { en: The body is CSV., ja: 本文はCSVです。 }
items:
  - { group: rows, repeat: 500, items: [{ include: statisticsRow }] }
