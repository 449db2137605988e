code: SZZ453
name: 他所蔵置許可申請呼出情報
title: Application for a storage permit, recalled
source: project
class: C
subject: [permitNumber]
note: It has the input items of TYC.
items:
  - include: storageRequest
