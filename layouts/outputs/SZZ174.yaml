code: SZZ174
name: 卸コンテナリスト内容変更通知情報
title: Container list, as changed
source: project
class: P
subject: [listNumber]
items:
  - include: containerList
