code: SAS157
name: ハウスB/L報告状況通知情報
title: House filing status
source: published
itemSource: observed
class: P
subject: [masterBillNumber]
note:
  en: The items are those of the published form, in its order.
  ja: 項目とその順序は、公開されている帳票に合わせています。
items:
  - masterBillNumber
  - include: namedSailing
  - { use: date, key: noticeDate, name: 通知年月日 }
  - { use: time, key: noticeTime, name: 通知時分 }
