code: SZZ187
name: 船積確認通知情報
title: Loading confirmed
source: project
class: P
subject: [exportNumber]
items:
  - include: lotQuantities
  - { use: permitNumber, name: 輸出許可番号 }
  - include: loadingCall
  - voyage
  - { use: date, key: confirmationDate, name: 船積確認年月日 }
