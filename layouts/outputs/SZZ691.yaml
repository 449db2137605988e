code: SZZ691
name: 危険物・有害物事前連絡表情報
title: Advance contact sheet for dangerous and harmful goods
source: project
class: P
subject: [vessel, voyage]
items:
  - { use: date, key: issueDate, name: 作成年月日 }
  - { use: shipperName, key: issuerName, name: 作成者名 }
  - include: dangerousGoods
