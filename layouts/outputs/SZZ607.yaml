code: SZZ607
name: 船腹予約NG回答情報
title: Request for space refused
source: project
class: P
subject: [requestNumber]
note: A booking number is that of an acceptance which this answer replaces.
items:
  - refusalRemarks
  - include: requestNotice
