code: SZZ186
name: エラー通知情報（船積情報）
title: Loading errors
source: project
class: P
subject: [vessel]
items:
  - include: loadingCall
  - group: errors
    repeat: 1400
    items: [containerNumber, billNumber, { use: unitResultCode, key: resultCode }]
