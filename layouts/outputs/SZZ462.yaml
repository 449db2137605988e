code: SZZ462
name: 貨物情報照会情報（フリータイム情報）
title: Days in storage of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - hsCode
  - carrier
  - operator
  - arrivalDate
  - { use: count, key: daysStored, name: 蔵置日数, width: 6 }
  - group: containers
    repeat: 200
    items:
      [
        containerNumber,
        containerSize,
        bondedArea,
        carryInDate,
        { use: count, key: daysStored, name: 蔵置日数, width: 6 },
      ]
