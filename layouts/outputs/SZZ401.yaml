code: SZZ401
name: 特定保税運送受付情報
title: Specified bonded transport accepted
source: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
