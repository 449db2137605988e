code: SAT133
name: 空コンテナピックアップオーダー・回答取消情報
title: Pick-up order and its answer cancelled
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: pickupOrder
