code: SZZ608
name: 船腹予約回答取消情報
title: Booking for a request cancelled
source: project
class: P
subject: [requestNumber]
items:
  - include: booking
