code: SZZ154
name: エラー通知情報（船卸情報）
title: Discharge errors
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note:
  en: A container that fails on account of its cargo is listed with the first B/L that fails.
  ja: 貨物が原因でエラーになったコンテナは、最初にエラーになったB/Lとともに出力します。
items:
  - include: dischargeHeading
  - group: errors
    repeat: 9999
    items: [containerNumber, billNumber, { use: unitResultCode, key: resultCode }]
