code: SZZ152
name: 搬入時自動起動取消通知情報
title: Automatic start cancelled
source: project
class: P
subject: [billNumber]
items:
  - billNumber
  - { key: procedure, name: 業務コード, attr: an, width: 5 }
  - { key: reference, name: 申告番号等, attr: an, width: 35 }
  - bondedArea
