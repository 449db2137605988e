code: SAS147
name: 出港前報告（オーシャン（マスター）B/L）一覧照会情報
title: Ocean B/L list
source: published
itemSource: project
class: M
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
items:
  - include: filingListHeading
  - use: count
    key: billCount
    name: B/L件数
    width: 5
    note: { en: Of all pages together., ja: 全ページの合計です。 }
  - group: bills
    repeat: 100
    items:
      - { use: billNumber, required: true }
      - dischargePort
      - dischargePortSuffix
      - include: filingStatus
