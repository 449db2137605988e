code: SZZ224
otherCodes: { AZZ2240: project }
name: 輸出搬入時状況通知情報
title: State of an export declaration at carry-in
source: project
class: P
subject: [declarationNumber]
items:
  - include: declaredCargo
  - exportNumber
  - { use: awbNumber, width: 35 }
  - { use: date, key: examinationEndDate, name: 審査終了年月日 }
