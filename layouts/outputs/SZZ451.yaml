code: SZZ451
name: 他所蔵置許可通知情報
title: Storage permit
source: project
class: P
subject: [permitNumber]
items:
  - include: storageApplication
  - { use: storageEnd, key: permitEnd }
