code: SZZ602
name: ブッキング情報取消通知情報
title: Booking cancelled
source: project
class: P
subject: [carrier, bookingNumber]
items:
  - include: booking
