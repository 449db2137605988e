code: SZZ219
otherCodes: { AAE4531: published }
name: 許可・承認等取消通知情報（輸出）
title: Decision on an export, cancelled
source: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - { use: clearanceState, key: state }
