code: SZZ445
name: 貨物情報照会情報（保税運送関連情報）
title: Transports of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - hsCode
  - include: partiesInBrief
  - group: transports
    repeat: 20
    items:
      - transportNumber
      - key: progress
        name: 運送状況
        attr: an
        width: 1
        values:
          W: { en: not declared yet, ja: 未申告 }
          D: { en: under examination, ja: 審査中 }
          P: { en: approved, ja: 承認済み }
          A: { en: arrived, ja: 到着済み }
      - transportKind
      - blanketApproval
      - { use: user, key: declarant, name: 申告者コード }
      - { use: transportOrigin, key: origin }
      - { use: transportDestination, key: destination }
      - { use: date, key: periodStart, name: 運送期間開始日 }
      - { use: date, key: periodEnd, name: 運送期間終了日 }
