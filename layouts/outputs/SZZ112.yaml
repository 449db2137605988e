code: SZZ112
name: 積荷目録情報訂正呼出情報（次船卸港追加）
title: Recall for CMF03
source: project
class: C
subject: [billNumber]
items:
  - include: nextPortEntry
