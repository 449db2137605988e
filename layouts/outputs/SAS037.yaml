code: SAS037
name: 保税運送承認通知情報
title: Bonded transport approved
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfOneBill
