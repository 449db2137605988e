code: SAS074
name: 仮陸揚届取消情報（ハウスB/L）
title: Temporary landing of houses cancelled
source: observed
class: P
subject: [masterBillNumber]
items:
  - include: houseLandingHeading
  - group: houses
    repeat: 20
    items:
      - { no: 9, use: houseBillNumber, required: true }
