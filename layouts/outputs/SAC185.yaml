code: SAC185
name: 貨物情報仕分け情報
title: Split of a cargo record
source: observed
itemSource: project
class: P
subject: [handlingNumber]
items:
  - handlingNumber
  - splitKind
  - { use: user, key: registrant, name: 登録者 }
  - { use: date, key: handlingDate, name: 仕分年月日 }
  - { use: time, key: handlingTime, name: 仕分時刻 }
  - include: handledCargo
  - group: parts
    repeat: 20
    items:
      - include: handledCargo
      - bondedArea
      - { use: containerNumber, key: containerNumbers, repeat: 200 }
