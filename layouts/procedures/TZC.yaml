code: TZC
name: 他所蔵置許可申請
title: Apply to store air cargo outside a bonded area
area: air
system: air
fidelity: supporting
source: project
summary: Gets the sender a permit to keep import cargo at a place that is no bonded area.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - It is permitted at once, and replaces any permit for the same AWB and place.
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [awbNumber, bondedArea]

items:
  - { use: awbNumber, required: true }
  - { use: bondedArea, name: 他所蔵置場所, required: true }
  - { use: date, key: permitEnd, name: 他所蔵置期間終了日, id: PEND, required: true }

notice: [awbNumber, bondedArea]

rules:
  permitEndPassed: { code: S9101 }
  awbUnknown: { code: E9001 }
  notStoragePlace: { code: E9002 }
