code: SAT099
name: 機器受渡証（EIR）情報
title: Equipment interchange receipt
source: published
itemSource: project
class: P
subject: [pickupNumber]
items:
  - include: pickupHeading
  - include: bookingKey
  - include: bookedVoyage
  - { use: user, key: pickupPlace, name: ピックアップ先 }
  - returnYardName
  - containerNumber
  - { include: pickupEquipment, omit: [containerCount] }
  - seals
  - { use: date, key: handoverDate, name: 引渡年月日 }
  - { use: time, key: handoverTime, name: 引渡時刻 }
