code: SAS073
branch: 1
name: ハウスB/L貨物取消情報
title: Houses cancelled
source: observed
class: P
subject: [masterBillNumber]
note: Only these three items have been observed. INV shows which houses remain.
items:
  - include: houseNoticeHeading
