code: SZZ752
name: 卸コンテナリスト取扱一覧データ
title: G11, discharge container lists
source: project
class: F
note:
  en: The body is CSV. The two counts are published.
  ja: 本文はCSVです。2つの件数は公開されている項目です。
items:
  - { use: count, key: submissions, name: 卸コンテナリスト提出件数, width: 6 }
  - { use: count, key: outOfHoursNotices, name: 開港時間外貨物積卸届件数, width: 6 }
  - group: rows
    repeat: 500
    items:
      - { use: date, key: submissionDate, name: 提出年月日 }
      - listNumber
      - { use: customsOffice, name: 提出官署コード }
      - { use: flag, key: outOfHours, name: 時間外表示 }
      - containerManager
      - vessel
      - dischargePort
      - { use: count, key: containerCount, name: コンテナ本数 }
