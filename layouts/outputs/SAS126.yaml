code: SAS126
branch: 1
name: 出港前報告一覧照会情報
title: Filing list
source: published
itemSource: project
class: M
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
items:
  - include: filingListHeading
  - group: bills
    repeat: 100
    items:
      - { use: billNumber, required: true }
      - masterBillNumber
      - dischargePort
      - dischargePortSuffix
      - include: filingStatus
