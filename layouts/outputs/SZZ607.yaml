code: SZZ607
name: 船腹予約NG回答情報
title: Request for space refused
source: project
class: P
subject: [requestNumber]
note:
  en: A booking number is that of an acceptance which this answer replaces.
  ja: ブッキング番号がある場合、それはこの回答で取り消された承諾のものです。
items:
  - refusalRemarks
  - include: requestNotice
