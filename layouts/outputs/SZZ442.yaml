code: SZZ442
name: 貨物情報照会情報（荷送受人情報）
title: Parties to cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - include: wideParties
