code: SAT087
name: 空コンテナピックアップオーダー取消情報
title: Pick-up order cancelled
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: pickupOrder
