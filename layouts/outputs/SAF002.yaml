code: SAF002
branch: 1
otherCodes: { AAF0021: project }
name: 納付番号通知情報
title: Payment number
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: taxDemand
  - { key: paymentNumber, name: 納付番号, attr: an, width: 11 }
