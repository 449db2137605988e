code: SZZ670
name: 貨物情報照会情報（輸出貨物情報）
title: Cargo inquiry, export lot
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - { use: reshipmentFlag, key: reshipment }
  - instructionNumber
  - { use: billNumber, key: importBillNumber, name: 輸入貨物のB/L番号 }
  - include: exportParties
  - include: plannedVoyage
  - include: carryInPlan
  - loadingListNumber
  - { use: vessel, key: loadedVessel, name: 積載船舶コード }
  - { use: date, key: confirmationDate, name: 船積確認年月日 }
  - group: parts
    repeat: 20
    items:
      - bondedArea
      - key: state
        name: 蔵置状況
        attr: an
        width: 1
        values:
          S: { en: stored, ja: 蔵置中 }
          V: { en: vanned from there, ja: バンニング済み }
          T: { en: carried out by BOC, ja: BOCで搬出済み }
      - { key: boundFor, name: 搬出先コード, attr: an, width: 5 }
      - carryInDate
      - carryInTime
      - { use: packages, name: 搬入個数 }
      - { use: grossWeight, name: 搬入重量 }
