code: SZZ751
name: 輸出貨物搬出入データ
title: G02, movements of export cargo
source: project
class: F
note: The body is CSV.
items:
  - { group: rows, repeat: 500, items: [include: movementRow] }
