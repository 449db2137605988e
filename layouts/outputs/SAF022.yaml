code: SAF022
branch: 1
otherCodes: { AAF0221: project }
name: 担保不足通知情報
title: Security too low
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: taxDemand
  - { key: securityNumbers, name: 担保登録番号, attr: an, width: 9, repeat: 2 }
