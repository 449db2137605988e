code: SAS157
name: ハウスB/L報告状況通知情報
title: House filing status
source: published
itemSource: observed
class: P
subject: [masterBillNumber]
note: The items are those of the published form, in its order.
items:
  - masterBillNumber
  - include: namedSailing
  - { use: date, key: noticeDate, name: 通知年月日 }
  - { use: time, key: noticeTime, name: 通知時分 }
