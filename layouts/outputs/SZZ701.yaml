code: SZZ701
name: 危険物・有害物事前連絡表呼出情報
title: Dangerous goods, recalled for the advance contact sheet
source: project
class: C
subject: [vessel, voyage]
items:
  - include: dangerousGoods
