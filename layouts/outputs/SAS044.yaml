code: SAS044
name: 個別運送受付情報（多欄）
title: Individual transport accepted, for several B/Ls
branch: 1
source: observed
itemSource: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
