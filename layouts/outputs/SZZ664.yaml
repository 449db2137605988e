code: SZZ664
name: 輸出貨物搬入予定情報
title: Export cargo to expect
source: project
class: P
subject: [exportNumber]
items:
  - use: processType
    values:
      9: { en: registered, ja: 登録 }
      5: { en: corrected, ja: 訂正 }
      1: { en: deleted, ja: 削除 }
  - include: lotQuantities
  - marks
  - { use: reshipmentFlag, key: reshipment }
  - { use: billNumber, key: importBillNumber, name: 輸入貨物のB/L番号 }
  - { use: user, key: registrant, name: 登録者コード }
  - include: exportParties
  - include: plannedVoyage
  - include: carryInPlan
