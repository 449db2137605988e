code: SZZ455
name: 他所蔵置許可期間延長申請控情報
title: Application to extend a storage permit
source: project
class: P
subject: [permitNumber]
items:
  - include: storageApplication
  - remarks
  - { use: storageEnd, key: permitEnd }
