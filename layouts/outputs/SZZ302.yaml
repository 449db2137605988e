code: SZZ302
name: 混載貨物事前情報登録完了通知
title: Advance information on houses registered
source: project
class: P
subject: [masterBillNumber]
items:
  - include: houseAdvanceReceipt
  - { use: user, key: registrant, name: 登録者 }
  - group: houses
    repeat: 20
    items:
      - include: advisedHouse
