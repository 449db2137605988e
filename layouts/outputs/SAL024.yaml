code: SAL024
name: 訂正保留解除情報
title: Correction released
source: published
itemSource: project
class: P
subject: [billNumber]
items:
  - billNumber
  - bondedArea
  - { use: user, key: corrector, name: 訂正者コード }
  - { use: date, key: releaseDate, name: 解除年月日 }
  - { use: time, key: releaseTime, name: 解除時分 }
