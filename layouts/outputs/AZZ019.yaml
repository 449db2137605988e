code: AZZ019
name: 搬入伝票情報
title: Carry-in slip
source: project
class: P
subject: [slipNumber]
items:
  - { use: airSlipNumber, key: slipNumber }
  - bondedArea
  - { use: date, key: plannedDate, name: 搬入予定年月日 }
  - { use: airConsignment, key: awbs, repeat: 50 }
