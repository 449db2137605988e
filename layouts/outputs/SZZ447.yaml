code: SZZ447
name: 貨物情報照会情報（事故情報）
title: Accidents of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - { use: flag, key: unconfirmed, name: 事故未確認表示 }
  - group: accidents
    repeat: 20
    items:
      - { use: date, key: date, name: 事故登録年月日 }
      - bondedArea
      - include: accidentReport
