code: AZZ007
name: 保税運送承認貨物情報
title: Air cargo approved for transport
source: project
class: P
subject: [transportNumber]
items:
  - include: airTransport
