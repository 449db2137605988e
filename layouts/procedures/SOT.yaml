code: SOT
name: 保税運送申告（承認）変更
title: Change or cancel a declared transport
area: transport
fidelity: supporting
source: project
summary: The declarant corrects or cancels a bonded transport that has been declared, or extends the period of one that has been approved.
choices:
  - The item IDs of three characters and the result codes below 9001 are published. The functions, the order of the items and the outputs are the project's.
  - A change takes effect at once and at any hour. A declaration under examination stays so.
  - A correction changes the items that are filled. It and a cancellation are taken until any of the cargo leaves, and an extension until all of it has arrived.
  - A cancelled transport frees its cargo, and only IOL still shows it.
  - A transport of air cargo can be extended and cancelled too, but not corrected.
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder, airline, consolidator]
subject: [transportNumber]

items:
  - { use: transportChange, key: processType, required: true, codes: { missing: S0001, value: S0002 } }
  - { use: transportNumber, required: true, codes: { missing: S0003 } }
  - { use: date, key: plannedStart, name: 運送期間開始予定日, id: SDT }
  - { use: date, key: plannedEnd, name: 運送期間終了予定日, id: TEND, required: true, when: { processType: [3] } }
  - { use: transportPurpose, key: purpose }
  - transportKind
  - transportMode
  - { use: transportDestination, key: destination, blankWhen: { processType: [3] } }
  - remarks

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U0002, item: [], source: published, clause: result-code list }
  notSpecifiedCarrier: { code: U0003, source: published, clause: result-code list }
  startInExtension:
    {
      code: S0004,
      item: plannedStart,
      source: published,
      clause: result-code list,
      text: An extension does not move the start. Leave it blank.,
    }
  startTooEarly:
    {
      code: S0006,
      item: plannedStart,
      source: published,
      clause: result-code list,
      text: "The new start must be after today. Send a later day, or leave it blank.",
    }
  purposeInExtension:
    {
      code: S0007,
      item: purpose,
      source: published,
      clause: result-code list,
      text: KNU cannot be sent with an extension. Leave the purpose blank.,
    }
  purposeBarred: { code: R9102 }
  endsBeforeStart: { code: R9106 }
  transportUnknown: { code: E9001 }
  notDeclaredYet:
    code: E9002
    item: transportNumber
    text: The transport has not been declared. Change or cancel it with OLC if it waits, and change it with OLA if it is only registered.
  approvedOnPaper:
    {
      code: E9003,
      item: transportNumber,
      text: "The transport was approved on paper. Let whoever recorded it cancel it, with PSH or PAM.",
    }
  arrivedAlready: { code: E9004, item: transportNumber, text: The transport has arrived already. Check the number. }
  cargoHasLeft: { code: E9005, item: transportNumber }
  noPeriodYet:
    { code: E9006, item: processType, text: "The transport is under examination, and has no period yet. Wait for CET." }
  endNotLater:
    {
      code: E9007,
      item: plannedEnd,
      text: "The new end is in the past, or no later than the present one. Send a later day.",
    }
  periodTooLong: { code: E9008, item: plannedEnd, text: An air transport can last up to 99 days. Send an earlier day. }
  destinationUnsuited: { code: E9009 }
  destinationOfBlanket:
    {
      code: E9010,
      item: destination,
      text: The blanket approval fixes the destination. Cancel the transport and declare another.,
    }
  kindUnchangeable:
    {
      code: E9011,
      item: transportKind,
      text: The new kind has other checks than the old. Cancel the transport and declare another.,
    }
  airUncorrectable:
    {
      code: E9012,
      item: processType,
      text: A transport of air cargo cannot be corrected. Cancel it and send OLT01 again.,
    }

outputs:
  changed:
    layout: SZZ408
    to: The declarant and the customs office, and once it is approved the managers of the places that it joins or joined
    when: The transport is of sea cargo
  changedByAir:
    layout: AZZ023
    to: The declarant and the customs office, and once it is approved the managers of the places that it joins or joined
    when: The transport is of air cargo
