code: SZZ464
name: 貨物取扱取消情報
title: Cancelled handling
source: project
class: P
subject: [handlingNumber]
items:
  - handlingNumber
  - { use: user, key: registrant, name: 登録者 }
  - { use: bondedArea, name: 取扱場所 }
  - { use: billNumber, name: 仕分前貨物管理番号 }
  - { group: parts, repeat: 20, items: [billNumber] }
