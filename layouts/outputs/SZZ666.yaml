code: SZZ666
name: 貨物取扱登録（仕合せ）情報
title: Merged lots
source: project
class: P
subject: [exportNumber]
items:
  - handlingNumber
  - { use: bondedArea, name: 取扱場所 }
  - include: handlingPeriod
  - include: lotQuantities
  - marks
  - { group: lots, repeat: 20, items: [include: lotQuantities] }
