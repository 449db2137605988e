code: SAS135
name: ハウスB/L報告完了通知情報
title: House filing complete
source: published
itemSource: project
class: P
subject: [masterBillNumber]
items:
  - masterBillNumber
  - include: namedSailing
  - { use: date, key: noticeDate, name: 通知年月日 }
  - { use: time, key: noticeTime, name: 通知時分 }
  - { use: count, key: houseCount, name: ハウスB/L件数 }
