code: SZZ303
name: エラー通知情報（ハウスB/L貨物情報自動登録）
title: Houses not registered as cargo
source: project
class: P
subject: [masterBillNumber]
items:
  - include: houseAdvanceReceipt
  - group: errors
    repeat: 20
    items: [houseBillNumber, { use: unitResultCode, key: resultCode }]
