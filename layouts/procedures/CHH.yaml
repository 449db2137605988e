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
  - It issues no LDR number.
  - The cargo counts as unpacked, so a container that held nothing else ends.
senders: [warehouse, yard]
subject: [awbNumber]

items:
  - { use: awbNumber, required: true }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  noSwitchWaiting:
    code: E9001
    item: awbNumber
    text: No sea cargo in the sender's bonded area waits to be switched to this AWB. Check its number, or send CHG.
