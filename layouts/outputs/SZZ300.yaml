code: SZZ300
name: 他所蔵置搬入通知情報
title: Arrival under a storage permit
source: project
class: P
subject: [billNumber]
items:
  - include: arrivedCargo
