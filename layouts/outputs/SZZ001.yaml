code: SZZ001
name: 出港前報告情報
title: Filing report for customs
source: project
class: P
subject: [billNumber]
note:
  en: For a house, the completion, weight and warning items are its master's.
  ja: ハウスB/Lの場合、報告完了、重量比較、ワーニングの各項目は、そのマスターB/Lのものです。
items:
  - billNumber
  - masterBillNumber
  - { use: flag, key: deleted, name: 削除表示 }
  - include: deletionReason
  - include: namedSailing
  - dischargePort
  - dischargePortSuffix
  - { use: user, key: filer, name: 出港前報告者 }
  - include: filingTime
  - masterFlag
  - housesComplete
  - linkKind
  - linkSide
  - weightMismatch
  - unmatched
  - { use: party, key: consignor, name: 荷送人 }
  - { use: party, key: consignee, name: 荷受人 }
  - include: goodsDescription
  - { group: containers, repeat: 200, items: [containerNumber] }
