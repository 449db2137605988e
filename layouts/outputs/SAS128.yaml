code: SAS128
branch: 1
name: 出港前報告（ハウスB/L）一覧照会情報
title: House B/L list
source: published
class: M
subject: [masterBillNumber]
items:
  - { no: 2, use: resultCode, required: true }
  - { no: 3, use: inquiryType }
  - { no: 4, use: masterBillNumber, required: true }
  - { no: 5, use: vessel, required: true }
  - { no: 6, use: voyage, required: true }
  - { no: 7, use: carrier, required: true }
  - { no: 8, use: loadingPort, required: true }
  - { no: 9, use: loadingPortSuffix }
  - { no: 10, use: dischargePort, required: true }
  - { no: 11, use: dischargePortSuffix }
  - { no: 12, use: date, key: plannedDepartureDate, name: 出港予定年月日（マスターB/L） }
  - { no: 13, use: time, key: plannedDepartureTime, name: 出港予定時分（マスターB/L） }
  - { no: 14, use: date, key: departureDate, name: 出港年月日（マスターB/L） }
  - { no: 15, use: time, key: departureTime, name: 出港時分（マスターB/L） }
  - { no: 16, use: date, key: arrivalDate, name: 入港予定日（マスターB/L） }
  - { no: 17, use: date, key: filingDate, name: 出港前報告年月日（マスターB/L） }
  - { no: 18, use: time, key: filingTime, name: 出港前報告時分（マスターB/L） }
  - { no: 19, use: masterMissing }
  - { no: 20, use: vesselMismatch }
  - { no: 21, use: late, name: 不一致識別（報告期限超過）（マスターB/L） }
  - { no: 22, use: noticeCode, name: 事前通知コード（オーシャン（マスターB/L）） }
  - group: houses
    repeat: 100
    items:
      - { no: 23, use: houseBillNumber, required: true }
      - { no: 24, use: departureReported }
      - { no: 25, use: late }
      - { no: 26, use: noticeCode, name: 事前通知コード（ハウスB/L） }
      - { no: 27, use: linkKind }
      - { no: 28, use: linkSide }
