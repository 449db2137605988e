code: SZZ696
name: 危険物明細受付締切日呼出情報
title: DCR, recalled
source: project
class: C
subject: [vessel, voyage]
items:
  - include: cutOffMessage
