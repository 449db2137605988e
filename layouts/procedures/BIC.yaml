code: BIC
name: 搬入確認登録（輸出未通関）
title: Carry export cargo in
area: export
fidelity: supporting
source: project
senders: [warehouse, yard]
subject: [exportNumber]
summary: Stores export cargo in the sender's bonded area, at the time of the message.
choices:
  - The cargo comes in whole and once. Accidents and cancellation are left out.

items:
  - { use: exportNumber, required: true }

notice:
  - exportNumber

rules:
  noBondedArea: { code: U9001 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  alreadyCarriedIn: { code: E9002, item: exportNumber, text: The cargo has been carried in. Check its number. }
