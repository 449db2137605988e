code: SZZ407
name: 保税運送申告入力控情報
title: Particulars of a transport, as registered
source: project
class: P
subject: [transportNumber]
items:
  - include: transportOfBills
