code: SZZ155
name: エラー通知情報（卸コンテナ情報）
title: Containers left off the list at discharge
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note: If no container at all is listed, the last row says so and has no container number.
items:
  - include: dischargeHeading
  - group: errors
    repeat: 10000
    items: [containerNumber, { use: unitResultCode, key: resultCode }]
