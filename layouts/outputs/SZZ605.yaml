code: SZZ605
name: 船腹予約取消通知情報
title: Request for space cancelled
source: project
class: P
subject: [requestNumber]
items:
  - include: requestNotice
