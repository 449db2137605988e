code: SZZ604
name: 船腹予約訂正通知情報
title: Request for space corrected
source: project
class: P
subject: [requestNumber]
items:
  - include: requestNotice
