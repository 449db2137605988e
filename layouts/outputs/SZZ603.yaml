code: SZZ603
name: 船腹予約登録通知情報
title: Space requested
source: project
class: P
subject: [requestNumber]
items:
  - include: requestNotice
