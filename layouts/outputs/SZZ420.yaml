code: SZZ420
name: 処理結果通知（処理単位分）
title: Result of one unit of a carry-in
source: project
class: R
subject: [number]
items:
  - resultCode
  - arrivalKind
  - bondedArea
  - { use: arrivingNumber, key: number }
  - use: billNumber
    note:
      en: Blank for a whole transport, container or declaration.
      ja: 保税運送、コンテナ、輸入申告の全体についての通知では空欄です。
