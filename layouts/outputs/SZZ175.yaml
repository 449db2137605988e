code: SZZ175
name: 卸コンテナリスト内容変更情報
title: Container list change, for other parties
source: project
class: P
subject: [listNumber]
items:
  - include: listChanges
