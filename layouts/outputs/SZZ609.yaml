code: SZZ609
name: 船腹予約登録呼出情報
title: Request for space, recalled
source: project
class: C
subject: [requestNumber]
note: { en: It has the input items of BRR., ja: BRRの入力項目と同じです。 }
items:
  - include: requestMessage
