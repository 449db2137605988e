code: SKA
name: 混載貨物事前情報登録
title: Register advance information on houses
area: house-cargo
fidelity: specified
source: project
summary: >-
  Tells of up to 20 houses ahead of their simplified import declaration, and on request registers them as cargo, as NVC01
  does. Each of those registrations succeeds or fails alone.
choices:
  - The input table is not public. A house has NVC01's items for import cargo, a platform code and the ten optional items.
  - The qualification, the platform codes and the checks of the optional items are set in the registry.
  - The layout makes the check of 4(3). A platform code may be left out.
  - One receipt number covers the whole message.
  - The error notice follows every automatic registration, and lists only the houses that failed.
  - A house that is to be cargo must start with a carrier code, as under NVC01.
senders: [broker, warehouse, nvocc, forwarder]
subject: [masterBillNumber]

items:
  - { use: masterBillNumber, name: マスターB/L番号（最上位）, required: true }
  - { use: user, key: declarant, name: 通知先（申告予定者）, id: DECL }
  - { use: flag, key: registerCargo, name: 貨物情報自動登録識別, id: AUTO, values: { Y: register the houses as cargo } }
  - use: masterBillNumber
    key: parentBillNumber
    name: 関連付けマスターB/L番号
    id: LBLN
    blankWhen: { registerCargo: blank }
    note: The B/L directly above the houses. Without it, they wait for NVC02.
  - use: bondedArea
    required: true
    when: { parentBillNumber: filled }
    blankWhen: { parentBillNumber: blank }
    note: Where the houses are to be sorted.
  - group: houses
    repeat: 20
    min: 1
    items:
      - include: advisedHouse

notice:
  - include: houseAdvanceReceipt

rules:
  notQualified:
    code: U9001
    clause: 4(1)②
    text: The sender is not qualified for SKA. Set `houseAdvances` for the user in the registry.
  item1Wrong:
    code: S9111
    item: houses.item1
    clause: 7(1)
    text: &optionalItemWrong The item breaks the sender's own rule for it. See the user's `optionalItems` in the registry.
  item2Wrong: { code: S9112, item: houses.item2, clause: 7(1), text: *optionalItemWrong }
  item3Wrong: { code: S9113, item: houses.item3, clause: 7(1), text: *optionalItemWrong }
  item4Wrong: { code: S9114, item: houses.item4, clause: 7(1), text: *optionalItemWrong }
  item5Wrong: { code: S9115, item: houses.item5, clause: 7(1), text: *optionalItemWrong }
  item6Wrong: { code: S9116, item: houses.item6, clause: 7(1), text: *optionalItemWrong }
  item7Wrong: { code: S9117, item: houses.item7, clause: 7(1), text: *optionalItemWrong }
  item8Wrong: { code: S9118, item: houses.item8, clause: 7(1), text: *optionalItemWrong }
  item9Wrong: { code: S9119, item: houses.item9, clause: 7(1), text: *optionalItemWrong }
  item10Wrong: { code: S9120, item: houses.item10, clause: 7(1), text: *optionalItemWrong }
  yenWithDecimals: { code: R9101, item: [houses.freight, houses.value], clause: 4(2)(B) }
  houseAdvised:
    code: E9001
    item: houses.houseBillNumber
    clause: 4(4)
    text: Advance information on this house has been registered already. Leave it out.
  parentNotCarriedIn:
    code: E9002
    item: parentBillNumber
    clause: 4(5)(A)
    text: A parent below the topmost master must be a house that has been carried in. Check both numbers, or wait for BIA or CTS.
  tooManyHouses:
    code: E9003
    item: parentBillNumber
    clause: 3②, 4(5)(B)
    text: The parent would have more than 99 houses. Send fewer.
  platformUnknown:
    code: E9004
    item: houses.platform
    clause: 4(6)①
    text: The platform code is unknown. Correct it, or add it under `platforms` in the registry.
  platformOutOfPeriod:
    code: E9005
    item: houses.platform
    clause: 4(6)②
    text: The platform code does not apply today. Send the current one.
  housePrefixWrong: { code: S9101, item: houses.houseBillNumber, clause: 5(6) }
  otherMasterRegistrant: { code: U9002, item: parentBillNumber, clause: 5(6)(a) }
  houseIsItsMaster: { code: R9102, item: [parentBillNumber, houses.houseBillNumber], clause: 5(6)(a) }
  houseRegistered: { code: E9006, clause: 5(6)(a) }
  masterUnsortedHouse: { code: E9007, item: parentBillNumber, clause: 5(6)(a) }
  masterEnded: { code: E9008, item: parentBillNumber, clause: 5(6)(a) }
  masterOutOfBond: { code: E9009, item: parentBillNumber, clause: 5(6)(a) }
  sortingAreaDiffers: { code: E9010, clause: 5(6)(a) }
  internalProcessing: { code: W9001, clause: 5(5) }

outputs:
  advanceRegistered: { layout: SZZ302, to: The intended declarant, when: The message names one }
  housesRegistered: { when: At least one house has been registered as cargo }
  registrationErrors: { layout: SZZ303, to: Sender, when: The houses were to be registered as cargo }
