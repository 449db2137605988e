code: SZZ750
name: 輸入貨物搬出入データ
title: G01, movements of import cargo
source: project
class: F
note: { en: The body is CSV., ja: 本文はCSVです。 }
items:
  - { group: rows, repeat: 500, items: [{ include: movementRow }] }
