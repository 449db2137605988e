code: SZZ721
name: 輸入コンテナ引取予定情報通知呼出情報
title: Pick-up notice, recalled
source: project
class: C
subject: [billNumber]
items:
  - include: collectionMessage
