code: SZZ600
name: ブッキング情報登録通知情報
title: Booking registered
source: project
class: P
subject: [carrier, bookingNumber]
items:
  - include: booking
