code: CZZ002
name: 障害電文一覧情報
title: Held outputs
source: project
itemSource: observed
class: M
items:
  - resultCode
  - count
  - group: kinds
    repeat: 9999
    items:
      - { key: outputCode, name: 出力情報コード, attr: an, width: 7 }
      - { use: count, key: waiting, name: 滞留件数 }
