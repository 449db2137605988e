code: SZZ750
name: 輸入貨物搬出入データ
title: G01, movements of import cargo
source: project
class: F
note: The body is CSV.
items:
  - { group: rows, repeat: 500, items: [include: movementRow] }
