code: SZZ170
name: 卸コンテナリスト提出情報
title: Container list, as submitted
source: project
class: P
subject: [listNumber]
items:
  - include: containerList
