code: SZZ723
name: ACL情報（在来船・自動車船用）
title: Loading data for a conventional ship or car carrier
source: project
class: P
subject: [carrier, bookingNumber]
items:
  - { use: user, key: registrant, name: 登録者 }
  - include: conventionalLoadingData
