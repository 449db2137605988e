code: SZZ449
name: 訂正保留通知情報
title: Correction that waits for customs
source: project
class: P
subject: [billNumber]
items:
  - billNumber
  - { use: billNumber, key: formerBillNumber, name: 訂正前B/L番号 }
  - bondedArea
  - { use: user, key: corrector, name: 訂正者コード }
  - { key: procedure, name: 業務コード, attr: an, width: 5 }
  - { key: reason, name: 理由コード, attr: an, width: 3 }
  - { key: explanation, name: 理由, attr: j, width: 140 }
  - packages
  - packageUnit
  - grossWeight
  - weightUnit
  - volume
  - volumeUnit
