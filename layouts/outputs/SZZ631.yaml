code: SZZ631
name: 空コンテナピックアップオーダー変更情報
title: Pick-up order changed
source: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: pickupApplicant
  - include: pickupOrder
