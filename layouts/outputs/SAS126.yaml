code: SAS126
branch: 1
name: 出港前報告一覧照会情報
title: Filing list
source: published
itemSource: project
class: M
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
items:
  - resultCode
  - inquiryType
  - include: sailing
  - dischargePort
  - dischargePortSuffix
