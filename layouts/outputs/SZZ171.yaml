code: SZZ171
name: 卸コンテナ輸入許可通知情報
title: Import permit for listed containers
source: project
class: P
subject: [listNumber]
items:
  - include: containerList
