code: AZZ013
name: 特定保税運送受付情報
title: Specified air transport accepted
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
