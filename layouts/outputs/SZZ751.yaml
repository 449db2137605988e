code: SZZ751
name: 輸出貨物搬出入データ
title: G02, movements of export cargo
source: project
class: F
note: { en: The body is CSV., ja: 本文はCSVです。 }
items:
  - { group: rows, repeat: 500, items: [{ include: movementRow }] }
