code: SZZ630
name: 空コンテナピックアップオーダー情報
title: Pick-up order
source: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: pickupApplicant
  - include: pickupOrder
