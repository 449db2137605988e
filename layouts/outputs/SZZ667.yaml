code: SZZ667
name: 搬出確認登録通知情報
title: Carry-out of permitted export cargo
source: project
class: P
subject: [exportNumber]
items:
  - use: processType
    values:
      9: { en: carried out, ja: 搬出 }
      1: { en: cancelled, ja: 取消し }
  - { use: exportCarryOutNumber, key: carryOutNumber }
  - include: lotQuantities
  - { use: permitNumber, name: 輸出許可番号 }
  - { use: bondedArea, name: 搬出元コード }
  - { key: destination, name: 搬出先コード, attr: an, width: 5 }
  - carryOutDate
  - carryOutTime
  - include: plannedVoyage
