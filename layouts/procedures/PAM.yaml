code: PAM
name: 保税運送承認等確認登録
title: Record a transport approved on paper
area: transport
fidelity: supporting
source: project
summary: The yard or warehouse that holds a B/L records the bonded transport that customs has approved on paper, or cancels the record. A carry-out follows, and then BIA or SAT.
choices:
  - The senders and the kind OLM are published. The items and the result codes are the project's.
  - It has the effect of PSH with OLM. With no applicant, the sender counts as the declarant.
senders: [warehouse, yard]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: kindCode, key: kind, values: { OLM: bonded transport approved on paper (保税運送承認) } }
  - { use: billNumber, required: true }
  - { use: permitNumber, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - { use: user, key: applicant, name: 申請者コード }
  - { use: transportDestination, key: destination, required: true, when: { processType: [9] } }
  - { use: date, key: plannedEnd, name: 運送期間終了日, id: TEND, note: Blank or past gives the usual period. }

notice: [processType, { use: kindCode, key: kind }, billNumber, permitNumber]

rules:
  noBondedArea: { code: U9001 }
  recordedByAnother:
    { code: U9002, item: billNumber, text: Another user recorded or declared this transport. Let that user cancel it. }
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  numberTaken:
    {
      code: E9005,
      item: permitNumber,
      text: "The number is in use, or is of a series that the centre issues. Check it.",
    }
  notInStorage: { code: E9007, item: billNumber, text: The cargo is in no bonded area. Wait until it is carried in. }
  destinationUnsuited: { code: E9008 }
  cargoHasLeft: { code: E9009, item: billNumber }
  switchedToAir: { code: E9010 }
  storedElsewhere:
    { code: E9011, item: billNumber, text: The cargo lies in another bonded area. Let that area's user send this. }
  cargoBarred:
    code: E9012
    item: billNumber
    text: The cargo is held, damaged, under correction or handled on paper, or has been released. See its states with ICG.

outputs:
  approvedCargo: { to: The managers of the origin and the destination, when: A transport is registered }
