code: SAT090
name: 空コンテナ搬出確認訂正情報
title: Confirmed release corrected
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - { include: answerToOrderer, omit: [equipment] }
