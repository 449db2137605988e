code: SZZ724
name: ACL情報登録呼出情報（コンテナ船用）
title: ACL01, recalled
source: project
class: C
subject: [carrier, bookingNumber]
items:
  - include: containerLoadingData
