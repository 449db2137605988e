code: CHH
name: 貨物情報切替確認登録
title: Confirm a switch from sea to air
area: air
system: air
fidelity: supporting
source: project
summary: The bonded area that holds the sea cargo confirms its switch to air, which ends the sea record.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - The LDR number is of the series of carry-in slips. BIL01 takes it, and BIL and BIN01 need none.
  - It stands for the carry-out, so a hold or a transport that is still under examination stops it.
  - The cargo counts as unpacked, so a container that held nothing else ends.
senders: [warehouse, yard]
subject: [awbNumber]

items:
  - { use: awbNumber, required: true }

notice: [awbNumber, { use: airSlipNumber, key: slipNumber, name: LDR番号 }]

rules:
  noBondedArea: { code: U9001 }
  noSwitchWaiting:
    code: E9001
    item: awbNumber
    text: No sea cargo in the sender's bonded area waits to be switched to this AWB. Check its number, or send CHG.
  onHold: { code: E9002, item: awbNumber }
  accident: { code: E9003, item: awbNumber }
  correctionPending: { code: E9004, item: awbNumber }
  manualHandling: { code: E9005, item: awbNumber }
  cargoRemoved: { code: E9006, item: awbNumber }
  transportUnapproved:
    code: E9007
    item: awbNumber
    text: The transport of the AWB is under examination. Wait for CET, or have it cancelled with SOT.
