code: SAS073
branch: 1
name: ハウスB/L貨物取消情報
title: Houses cancelled
source: observed
class: P
subject: [masterBillNumber]
note:
  en: Only these three items have been observed. INV shows which houses remain.
  ja: 実例があるのはこの3項目だけです。残っているハウスB/LはINVで確認できます。
items:
  - include: houseNoticeHeading
