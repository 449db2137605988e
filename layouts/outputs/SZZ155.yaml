code: SZZ155
name: エラー通知情報（卸コンテナ情報）
title: Containers left off the list at discharge
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note:
  en: If no container at all is listed, the last row says so and has no container number.
  ja: リストに載るコンテナが1本もない場合は、コンテナ番号のない最後の欄でその旨を示します。
items:
  - include: dischargeHeading
  - group: errors
    repeat: 10000
    items: [containerNumber, { use: unitResultCode, key: resultCode }]
