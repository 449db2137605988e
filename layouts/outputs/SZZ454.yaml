code: SZZ454
name: 他所蔵置許可期間延長申請呼出情報
title: Storage permit, recalled for extension
source: project
class: C
subject: [permitNumber]
note: { en: It has the input items of TYE., ja: TYEの入力項目と同じです。 }
items:
  - include: storageExtension
