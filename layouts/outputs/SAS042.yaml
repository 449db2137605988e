code: SAS042
name: 保税運送承認貨物情報（多欄）
title: Cargo approved for transport, for several B/Ls
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
