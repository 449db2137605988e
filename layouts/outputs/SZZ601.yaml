code: SZZ601
name: ブッキング情報変更通知情報
title: Booking changed
source: project
class: P
subject: [carrier, bookingNumber]
items:
  - include: booking
