code: SAS071
branch: 1
name: ハウスB/L貨物登録情報
title: Houses registered
source: observed
class: P
subject: [masterBillNumber]
items:
  - include: houseNoticeHeading
  - group: houses
    repeat: 99
    items:
      - { no: 5, use: houseBillNumber, required: true }
      - { no: 6, use: goods }
      - { no: 7, use: marks }
      - { no: 8, key: consigneeCode, name: 荷受人コード, attr: an, width: 17 }
      - { no: 9, key: consigneeName, name: 荷受人名, attr: an, width: 70 }
      - { no: 10, use: packages }
      - { no: 11, use: packageUnit }
      - { no: 12, use: grossWeight }
      - { no: 13, use: weightUnit }
      - { no: 14, use: volume }
      - { no: 15, use: volumeUnit }
      - { no: 16, use: specialCargo }
      - { no: 17, use: temporaryLanding }
      - { no: 18, use: date, key: transitStart, name: 運送期間開始予定日 }
      - { no: 19, use: date, key: transitEnd, name: 運送期間終了予定日 }
      - { no: 20, use: otherLaws }
