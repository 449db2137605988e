code: SZZ310
name: ハウスB/L貨物情報登録呼出情報
title: Recall for NVC01
source: project
class: C
subject: [masterBillNumber]
items:
  - include: houseRegistration
