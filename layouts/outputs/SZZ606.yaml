code: SZZ606
name: 船腹予約回答情報
title: Request for space accepted
source: project
class: P
subject: [requestNumber]
items:
  - include: booking
