code: SZZ611
name: ブッキング一覧照会情報
title: Bookings of a vessel
source: project
class: M
subject: [vessel, voyage]
items:
  - resultCode
  - vessel
  - voyage
  - group: bookings
    repeat: 50
    items:
      - include: bookingKey
      - { include: bookedVoyage, omit: [vessel] }
      - shipperName
      - { group: equipment, repeat: 5, items: [containerSize, containerType, containerCount] }
