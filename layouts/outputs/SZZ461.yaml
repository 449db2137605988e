code: SZZ461
name: 貨物情報照会情報（輸出入許可情報）
title: Permits of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - hsCode
  - include: partiesInBrief
  - group: permits
    repeat: 20
    items:
      - include: cargoState
      - { use: time, key: time, name: 登録時刻 }
