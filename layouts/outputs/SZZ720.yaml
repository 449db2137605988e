code: SZZ720
name: 輸入コンテナ引取予定通知情報
title: Import containers to be collected
source: project
class: P
subject: [billNumber]
items:
  - { use: user, key: notifier, name: 通知者 }
  - include: collectionMessage
