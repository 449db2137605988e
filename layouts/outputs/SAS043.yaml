code: SAS043
name: 個別運送受付情報
title: Individual transport accepted
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfOneBill
