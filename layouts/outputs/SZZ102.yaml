code: SZZ102
name: 積荷目録情報登録（一括）結果情報
title: Results of registering filed B/Ls
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestKey
  - voyage
  - group: bills
    repeat: 1000
    items: [billNumber, operator, { use: unitResultCode, key: resultCode }]
