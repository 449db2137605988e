code: SAS127
name: 出港日時報告状況一覧情報
title: Departure report list
source: published
itemSource: project
class: M
subject: [vessel, voyage, carrier]
items:
  - include: filingListHeading
  - group: ports
    repeat: 100
    items:
      - { use: loadingPort, required: true }
      - loadingPortSuffix
      - departureReported
      - { use: date, key: departureDate, name: 出港年月日 }
      - { use: time, key: departureTime, name: 出港時分 }
      - gmtOffset
      - relaxedArea
