code: SAT084
name: ブッキング・ピックアップオーダー差異通知情報
title: Differences between a booking and a pick-up order
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: bookingKey
  - { use: comparedBooking, key: booked, name: ブッキング }
  - { use: comparedBooking, key: ordered, name: オーダー }
