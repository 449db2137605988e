code: SAS038
name: 保税運送承認通知情報（多欄）
title: Bonded transport approved, for several B/Ls
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
