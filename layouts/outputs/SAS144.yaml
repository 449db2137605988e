code: SAS144
name: 関連ハウス事前通知状況情報
title: Notices on related houses
source: published
itemSource: observed
class: P
subject: [masterBillNumber]
note:
  en: The values of the status are the project's.
  ja: 通知状況の値は本プロジェクトで決めたものです。
items:
  - masterBillNumber
  - include: noticeHeading
  - include: customsContact
  - group: houses
    repeat: 100
    items:
      - houseBillNumber
      - noticeCode
      - key: noticeStatus
        name: 事前通知状況
        attr: an
        width: 1
        values:
          1: { en: in force, ja: 通知中 }
          2: { en: lifted, ja: 解除済み }
          3: { en: the house is deleted, ja: ハウスB/L削除済み }
      - noticeSubject
