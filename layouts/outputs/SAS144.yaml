code: SAS144
name: 関連ハウス事前通知状況情報
title: Notices on related houses
source: published
itemSource: observed
class: P
subject: [masterBillNumber]
note: The values of the status are the project's.
items:
  - masterBillNumber
  - include: noticeHeading
  - include: customsContact
  - group: houses
    repeat: 100
    items:
      - houseBillNumber
      - noticeCode
      - {
          key: noticeStatus,
          name: 事前通知状況,
          attr: an,
          width: 1,
          values: { 1: in force, 2: lifted, 3: the house is deleted },
        }
      - noticeSubject
