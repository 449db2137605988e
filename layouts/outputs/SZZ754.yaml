code: SZZ754
name: 港湾統計用輸入貨物データ
title: K04, port statistics of import cargo
source: project
class: F
note: { en: The body is CSV., ja: 本文はCSVです。 }
items:
  - { group: rows, repeat: 500, items: [{ include: statisticsRow }] }
