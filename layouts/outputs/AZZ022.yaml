code: AZZ022
name: 貨物移動情報
title: Air cargo moved within a site
source: project
class: P
subject: [origin, destination]
items:
  - { use: bondedArea, key: origin, name: 移動元 }
  - { use: bondedArea, key: destination, name: 移動先 }
  - { use: date, key: moveDate, name: 移動年月日 }
  - { use: time, key: moveTime, name: 移動時刻 }
  - { use: airConsignment, key: awbs, repeat: 12, omit: [weight] }
