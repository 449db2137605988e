code: SZZ664
name: 輸出貨物搬入予定情報
title: Export cargo to expect
source: project
class: P
subject: [exportNumber]
items:
  - { use: processType, values: { 9: registered, 5: corrected, 1: deleted } }
  - include: lotQuantities
  - marks
  - { use: reshipmentFlag, key: reshipment }
  - { use: billNumber, key: importBillNumber, name: 輸入貨物のB/L番号 }
  - { use: user, key: registrant, name: 登録者コード }
  - include: exportParties
  - include: plannedVoyage
  - include: carryInPlan
