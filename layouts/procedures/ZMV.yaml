code: ZMV
name: 同一保税地域内運送登録
title: Move a container within a bonded zone
area: storage
fidelity: supporting
source: project
summary: >-
  A yard moves a container to another area of its bonded zone, which needs no transport. This is how a B/L comes to be
  dispersed, for CHJ. NACCS has no such procedure.
choices:
  - The areas under one customs office count as one zone. The container leaves and arrives at once, and stays packed.
  - A dispersed B/L is stored in no one area, so it cannot be declared until CHJ splits it or its last container follows.
senders: [yard]
subject: [containerNumber]

items:
  - { use: containerNumber, required: true }
  - { use: bondedArea, name: 搬入先コード, required: true }

notice: [containerNumber, bondedArea]

rules:
  noBondedArea: { code: U9001 }
  outsideZone:
    code: E9001
    item: bondedArea
    text: This is not another participating area under the yard's customs office. Declare a transport with OLC.
  containerNotHere:
    { code: E9002, item: containerNumber, text: The container is not in the sender's yard. Check its number. }
  containerOnHold: { code: E9003, item: containerNumber }
  containerAccident: { code: E9004, item: containerNumber }
  onHold: { code: E9005, item: containerNumber }
  accident: { code: E9006, item: containerNumber }
  correctionPending: { code: E9007, item: containerNumber }
  manualHandling: { code: E9008, item: containerNumber }
  cargoUnderWay:
    code: E9009
    item: containerNumber
    text: A B/L in the container has not come in whole, or is declared for transport. Wait for it, or use CYO.
  switchedToAir: { code: E9010, item: containerNumber }

outputs:
  dangerousCargo: {}
