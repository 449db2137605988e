code: SZZ453
name: 他所蔵置許可申請呼出情報
title: Application for a storage permit, recalled
source: project
class: C
subject: [permitNumber]
note: { en: It has the input items of TYC., ja: TYCの入力項目と同じです。 }
items:
  - include: storageRequest
