code: CTS
name: ハウスB/L貨物確認登録
title: Confirm the sorting of house cargo
area: house-cargo
fidelity: specified
source: project
summary: >-
  Sorts the houses of a master that was in store before they were registered, all at once or up to 20 by name. Each becomes
  cargo in its own right, and what has waited for it starts. The first notice only accepts the message: every B/L then gets a
  notice of its own, which holds any refusal under 4(3).
choices:
  - The items are in the order of the guide's screen. Six have their real IDs and result codes. S0070 is taken to mean an unknown weight unit.
  - No item names the place, which is where the master is stored. A sender with no place at all is refused under 4(1); a master at another's place under 4(3).
  - Quantities, marks and the special cargo code replace the registered ones. A count that differs cancels the starts at carry-in, as section 6 implies.
  - With I, the remarks go to every house that the message sorts.
  - E finishes the master of each house that this message sorts. The master and its other houses get notices as under I.
  - A record that only holds a master's number counts as no record. So does one that has ended otherwise than by sorting, as after a split.
  - The specification names no effect on containers, so one that holds the master stays as it is. It leaves as an empty one.
  - Houses are extracted by their link and cannot outlive their records, so 4(3)(A)(b) and 4(3)(B)(c) cannot fail.
  - A master that CHG has switched to air cannot be sorted.
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [bills.billNumber]

items:
  - key: sortingMode
    name: 混載仕分確認識別
    id: NCK
    attr: an
    width: 1
    required: true
    values: { I: "in bulk, by master", K: "singly, by house" }
    codes: { missing: S0010, value: S0011 }
  - key: endFlag
    name: 混載仕分終了識別
    id: NEK
    attr: an
    width: 1
    values: { E: all houses have been sorted }
    blankWhen: { sortingMode: [I] }
    codes: { forbidden: S0020, value: S0021 }
  - group: bills
    repeat: 20
    min: 1
    when: { sortingMode: [K] }
    items:
      - { use: billNumber, required: true, unique: true }
      - { use: packages, blankWhen: { sortingMode: [I] }, codes: { number: S0040 } }
      - include: arrivalDetails
        blankWhen: { sortingMode: [I] }
        set:
          packageUnit: { codes: { table: S0050 } }
          grossWeight: { codes: { number: S0060 } }
          weightUnit: { codes: { table: S0070 } }
      - remarks

notice: [{ key: sortingMode, name: 混載仕分確認識別, attr: an, width: 1 }]

rules:
  noPlaceToSort:
    code: U9001
    clause: 4(1)②③
    text: The sender manages no bonded area and holds no storage permit. Let the keeper of the cargo send it.
  notOneMaster:
    code: S0030
    item: bills.billNumber
    source: published
    clause: 3①
    text: Sorting in bulk takes exactly one B/L, the master. Send one message for each master.
  masterWithoutRecord:
    code: E9001
    item: bills.billNumber
    clause: 4(3)(A)(a)①, (B)(b)①
    text: The master B/L has no cargo record, or one that has ended. Check its number, and that its manifest has been registered.
  masterWithoutHouses:
    code: E9002
    item: bills.billNumber
    clause: 4(3)(A)(a)②
    text: No house is linked to this B/L. Check its number, or register the houses with NVC01.
  sortingFinished:
    code: E9003
    item: bills.billNumber
    clause: 4(3)(A)(a)②
    text: The sorting of this master has been finished. Carry a further house in with BIB.
  masterNotWithSender:
    code: E9004
    item: bills.billNumber
    clause: 4(3)(A)(a)③, (B)(b)②
    text: The master is neither in the sender's bonded area nor at a place under the sender's permit. Carry it in first.
  sortingAreaDiffers:
    code: E9005
    item: bills.billNumber
    clause: 4(3)(A)(a)④, (B)(b)③
    text: The houses are to be sorted in another place than the master's. Have the place corrected with NVC01.
  accident:
    code: E9006
    item: bills.billNumber
    clause: 4(3)(A)(a)⑤, (B)(b)④
    text: The master has an accident that customs has not confirmed. Wait for DMC.
  countMismatch:
    code: E9007
    item: bills.billNumber
    clause: 4(3)(A)(a)⑥, (B)(b)⑤
    text: The master arrived with another count than was registered. Correct it with SAI.
  billUnknown: { code: E9008, item: bills.billNumber, clause: 4(3)(B)(a)① }
  notAHouseToSort:
    code: E9009
    item: bills.billNumber
    clause: 4(3)(B)(a)②
    text: The B/L is no house, or has been sorted already. Leave it out; send a master with I.
  houseWithoutMaster:
    code: E9010
    item: bills.billNumber
    clause: 4(3)(B)(a)③
    text: The house is linked to no master. Have it linked with NVC02.
  switchedToAir: { code: E9011, item: bills.billNumber }
  internalProcessing: { code: W9001, clause: 5(9) }

outputs:
  unitResult:
    layout: SZZ301
    to: Sender
    when: For each B/L that is named, and then for each house that is sorted with its master
  dangerousCargo: {}
  accident: {}
  storageArrival: {}
  startCancelled: { when: An accident for customs or a differing count cancels what was to start at carry-in }
