code: ZHD
name: 貨物差止め登録
title: Place or lift a hold
area: customs
fidelity: supporting
source: project
summary: Customs puts a B/L or a container on hold, or lifts the hold.
choices:
  - The code is ours, since that of the real procedure is not public.
  - A container's hold and those of the B/Ls in it are independent.
  - Nobody is told. A hold shows when it refuses a procedure.
senders: [customs]
subject: [billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - include: billOrContainer

notice: [processType, billNumber, containerNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }
  containerUnknown: { code: E9004, item: containerNumber }
