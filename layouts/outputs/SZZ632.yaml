code: SZZ632
name: 空コンテナ搬出指示情報
title: Instruction to release empty containers
source: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: bookingKey
  - { include: pickupAnswer, omit: [remarksToOrderer] }
