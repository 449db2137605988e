code: SZZ150
name: 危険貨物等通知情報
title: Dangerous cargo notice
source: project
class: P
subject: [billNumber]
items:
  - include: arrivedCargo
