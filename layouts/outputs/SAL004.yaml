code: SAL004
branch: 1
name: 貨物取扱（改装・仕分け）情報
title: Repacking or sorting
source: observed
itemSource: project
class: P
subject: [handlingNumber]
items:
  - handlingNumber
  - partCount
  - { use: user, key: registrant, name: 登録者 }
  - { use: bondedArea, name: 取扱場所 }
  - include: handlingPeriod
  - remarks
  - include: handledCargo
  - { group: parts, repeat: 20, items: [include: handledCargo] }
