code: SZZ441
name: 貨物情報照会情報（概要情報）
title: Cargo record, in brief
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
