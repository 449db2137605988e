code: SZZ450
name: 他所蔵置許可申請控情報
title: Application for a storage permit
source: project
class: P
subject: [permitNumber]
items:
  - include: storageApplication
  - remarks
  - { use: storageEnd, key: permitEnd }
