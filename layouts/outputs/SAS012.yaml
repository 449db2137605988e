code: SAS012
name: 仮陸揚届提出情報（ハウスB/L）
title: Temporary landing of houses
source: observed
class: P
subject: [masterBillNumber]
items:
  - include: houseLandingHeading
  - group: houses
    repeat: 20
    items:
      - { no: 9, use: houseBillNumber, required: true }
      - { no: 10, use: number, key: landingNumber, name: 仮陸揚届受理番号, required: true }
