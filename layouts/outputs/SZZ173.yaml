code: SZZ173
name: 卸コンテナリスト変更情報
title: Container list change, for customs
source: project
class: P
subject: [listNumber]
items:
  - include: listChanges
