code: SZZ699
name: 危険物積荷一覧情報
title: Dangerous Cargo List
source: project
class: P
subject: [vessel, voyage]
items:
  - include: departingVoyage
  - group: rows
    repeat: 2000
    items: [dangerousGoodsNumber, bookingNumber, containerNumber, dischargePort, { include: unArticle }]
