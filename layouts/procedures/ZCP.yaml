code: ZCP
name: 訂正保留登録・解除
title: Hold or release a correction
area: customs
fidelity: supporting
source: project
summary: Customs marks a correction of a B/L as pending, or releases it.
choices:
  - The code is ours, since that of the real procedure is not public.
  - Which corrections become pending by themselves is not public, so customs may place the state and name who made the correction.
  - Releasing a cancellation by BIX removes the cargo record.
senders: [customs]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }
  - { use: user, key: corrector, name: 訂正者コード, blankWhen: { processType: [1] }, note: Blank is the sender. }

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }

outputs:
  correctionReleased:
    layout: SAL024
    deferred: true
    to: Who made the correction
    when: The correction is released
  releasedForManager:
    layout: SAL024
    to: The manager of the bonded area that holds the cargo
    when: Another user's correction is released
