code: SZZ229
otherCodes: { AAE4521: published }
name: 許可・承認等登録通知情報（輸出）
title: Decision on an export, recorded
source: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - { use: clearanceState, key: state }
