code: SZZ106
name: 積荷目録情報CY一括訂正エラー通知情報
title: Failed change of yard
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: yardChange
  - { use: unitResultCode, key: resultCode }
