code: SZZ154
name: エラー通知情報（船卸情報）
title: Discharge errors
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note: A container that fails on account of its cargo is listed with the first B/L that fails.
items:
  - include: dischargeHeading
  - group: errors
    repeat: 9999
    items: [containerNumber, billNumber, { use: unitResultCode, key: resultCode }]
