code: ZMH
name: 貨物手作業移行登録
title: Transfer cargo to manual handling
area: customs
fidelity: supporting
source: project
summary: Customs takes a B/L out of the system, to be handled on paper, or takes it back.
choices:
  - The code is ours, since that of the real procedure is not public.
  - The cargo record stays, so that later procedures can say why they refuse it.
senders: [customs]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }
