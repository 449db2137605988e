code: SZZ421
name: 搬入通知情報
title: Carry-in by a proxy
source: project
class: P
subject: [billNumber]
items:
  - include: arrivedCargo
  - { use: user, key: registrant, name: 入力者コード }
