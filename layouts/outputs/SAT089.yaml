code: SAT089
name: 空コンテナ搬出確認情報
title: Release of empty containers confirmed
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: answerToOrderer
