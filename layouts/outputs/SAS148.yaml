code: SAS148
name: マスターB/L報告状況通知情報
title: Master filing status
source: published
itemSource: observed
class: P
subject: [masterBillNumber]
note:
  en: The items are those of the published form, in its order.
  ja: 項目とその順序は、公開されている帳票に合わせています。
items:
  - masterBillNumber
  - masterFlag
  - include: namedSailing
  - dischargePort
  - dischargePortSuffix
  - { include: plannedDeparture, omit: [relaxedArea] }
  - include: departureTime
  - { use: arrivalDate, name: 入港予定年月日 }
  - include: filingTime
  - { use: date, key: deletionDate, name: 削除年月日 }
  - { use: time, key: deletionTime, name: 削除時分 }
  - group: houses
    repeat: 99
    items: [houseBillNumber, { use: vesselMismatch, name: 船舶一致状況 }]
