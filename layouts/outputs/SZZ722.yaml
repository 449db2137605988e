code: SZZ722
name: ACL情報（コンテナ船用）
title: Loading data for a container ship
source: project
class: P
subject: [carrier, bookingNumber]
items:
  - { use: user, key: registrant, name: 登録者 }
  - include: containerLoadingData
