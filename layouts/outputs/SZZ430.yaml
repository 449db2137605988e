code: SZZ430
name: 貨物情報仕分け取消情報
title: Cancelled split of a cargo record
source: project
class: P
subject: [handlingNumber]
items:
  - handlingNumber
  - { use: user, key: registrant, name: 登録者 }
  - { use: billNumber, name: 仕分前B/L番号 }
  - { group: parts, repeat: 20, items: [billNumber, bondedArea] }
