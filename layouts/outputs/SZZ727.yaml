code: SZZ727
name: ACL情報登録状況照会情報
title: Loading data of a voyage
source: project
class: M
subject: [vessel, voyage]
items:
  - resultCode
  - carrier
  - vessel
  - voyage
  - group: entries
    repeat: 50
    items: [bookingNumber, bookingSuffix, houseBillNumber, loadingPort, { include: loadingDataStatus }]
