code: SZZ725
name: ACL情報登録呼出情報（在来船・自動車船用）
title: ACL02, recalled
source: project
class: C
subject: [carrier, bookingNumber]
items:
  - include: conventionalLoadingData
