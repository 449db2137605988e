code: SZZ633
name: 空コンテナピックアップ無効通知情報
title: Pick-up order voided by BKC
source: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - { key: advice, name: 通知内容, attr: j, width: 140 }
  - include: pickupOrder
