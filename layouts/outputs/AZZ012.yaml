code: AZZ012
name: SFT情報
title: Individual air transport registered
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
