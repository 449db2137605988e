code: SZZ176
name: エラー通知情報（卸コンテナリスト提出）
title: Containers that a submitted list did not clear
source: project
class: P
subject: [listNumber]
items:
  - listNumber
  - group: containers
    repeat: 9999
    items:
      - containerNumber
      # One slot, so that a full list's failures fit in a message.
      - { use: unitResultCode, key: resultCode, width: 15 }
