code: SAF001
otherCodes: { AAF0010: project }
name: 納付書情報（直納）
title: Payment slip
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: taxDemand
