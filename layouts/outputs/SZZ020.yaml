code: SZZ020
name: 船卸許可申請情報
title: Application for discharge, for customs
source: project
class: P
subject: [applicationNumber]
items:
  - include: dischargeApplicationHeading
  - { use: billNumber, key: billNumbers, repeat: 100 }
