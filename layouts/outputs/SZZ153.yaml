code: SZZ153
name: 船卸確認終了情報
title: Discharge finished
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - { include: dischargeHeading, omit: [carrier] }
  - include: dischargePeriod
  - group: carriers
    repeat: 20
    items:
      - carrier
      - { use: count, key: billCount, name: B/L件数 }
      - { use: count, key: containerCount, name: コンテナ本数 }
      - { use: count, key: dischargedBills, name: 船卸済B/L件数 }
      - { use: count, key: dischargedContainers, name: 船卸済コンテナ本数 }
