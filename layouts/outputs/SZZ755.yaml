code: SZZ755
name: 港湾統計用輸出貨物データ
title: K05, port statistics of export cargo
source: project
class: F
note: { en: The body is CSV., ja: 本文はCSVです。 }
items:
  - { group: rows, repeat: 500, items: [{ include: statisticsRow }] }
