code: SZZ003
name: 出港日時報告情報
title: Departure report for customs
source: project
class: P
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
items:
  - processType
  - include: sailing
  - include: departureTime
  - gmtOffset
  - relaxedArea
  - { use: user, key: reporter, name: 出港日時報告者 }
