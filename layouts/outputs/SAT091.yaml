code: SAT091
name: 空コンテナ搬出確認訂正（詳細）情報
title: Confirmed release corrected, with its containers
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: answerToOrderer
