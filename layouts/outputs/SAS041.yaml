code: SAS041
name: 保税運送承認貨物情報
title: Cargo approved for transport
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfOneBill
