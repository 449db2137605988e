code: SAT095
name: 空コンテナピックアップ回答情報
title: Pick-up order declined
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: bookingKey
  - { use: pickupRemarks, key: remarksToOrderer, name: 記事（申込者返信用） }
