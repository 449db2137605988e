code: SZZ609
name: 船腹予約登録呼出情報
title: Request for space, recalled
source: project
class: C
subject: [requestNumber]
note: It has the input items of BRR.
items:
  - include: requestMessage
