code: SZZ446
name: 貨物情報照会情報（コンテナ貨物情報）
title: Containers of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - hsCode
  - group: containers
    repeat: 200
    items: [containerNumber, containerSize, containerType, bondedArea, seals]
