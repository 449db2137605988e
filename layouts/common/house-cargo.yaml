# What the procedures that register and show house cargo (混載貨物) share.
blocks:
  # A master, and where its houses are to be sorted.
  houseLink:
    - masterBillNumber
    - { use: bondedArea, blankWhen: { masterBillNumber: blank }, note: Where the houses are to be sorted. }
    - use: customsOffice
      name: 提出先官署コード
      blankWhen: { masterBillNumber: blank }
      note: The office that gets the notice of a temporary landing, if not the one that has the master's manifest.

  # In the order of NVC01's screen. The module checks the places, since temporarily landed cargo may name unknown ones.
  houseContent:
    - { use: goods, required: true }
    - { include: destinations, omit: [deliveryPlace, deliveryPlaceName], set: { finalDestination: { table: "" } } }
    - { include: destinations, omit: [finalDestination, finalDestinationName], set: { deliveryPlace: { table: "" } } }
    - include: parties
    - { include: goodsDescription, omit: [goods] }
    - include: charges
    - include: landing
    - include: transit
    - otherLaws
    - remarks

  houseEntry:
    - { use: houseBillNumber, required: true, unique: true }
    - include: houseContent

  # NVC01, and what NVC11 recalls for it.
  houseRegistration:
    - { use: processType, values: { 9: register, 5: correct, 1: delete } }
    - include: houseLink
      set: { bondedArea: { required: true, when: { processType: [9], masterBillNumber: filled } } }
    - group: houses
      repeat: 20
      min: 1
      when: { processType: [9, 1] }
      items:
        - { use: houseBillNumber, required: true, unique: true }
        - { include: houseContent, when: { processType: [9, 5] } }

  # Items 2 to 4 of SAS0711 and SAS0731.
  houseNoticeHeading:
    - { no: 2, use: masterBillNumber }
    - { no: 3, use: bondedArea }
    - { no: 4, use: user, key: registrant, name: 登録者 }

  # Items 2 to 8 of SAS0120 and SAS0740.
  houseLandingHeading:
    - { no: 2, use: carrier }
    - { no: 3, use: vessel }
    - { no: 4, use: vesselName }
    - { no: 5, use: dischargePort, name: 積荷目録提出港コード }
    - { no: 6, use: dischargePortSuffix, name: 積荷目録提出港枝番 }
    - { no: 7, use: user, key: submitter, name: 届出者 }
    - { no: 8, use: masterBillNumber, required: true }

rules:
  otherMasterRegistrant:
    { item: masterBillNumber, text: Another user has registered this master's houses. Let that user send it. }
  otherHouseRegistrant:
    { item: houses.houseBillNumber, text: Another user has registered this house. Let that user send it. }
  houseRegistered:
    item: houses.houseBillNumber
    text: The number has a cargo record already, or houses of its own. Check it.
  houseUnknown: { item: houses.houseBillNumber, text: "No house has this number. Check it, or register it with NVC01." }
  houseOfOtherMaster:
    {
      item: houses.houseBillNumber,
      text: "The house is not linked to this master. Send its own, or none if it has none.",
    }
  houseNeedsItsMaster:
    { item: houses.houseBillNumber, text: The house is linked to a master. Send that master's number too. }
  houseSettled:
    item: houses.houseBillNumber
    text: The house has been sorted, or has arrived or been declared outside the system. Correct it with SAI, or ask customs.
  masterWithoutHouses: { item: masterBillNumber, text: The B/L has no houses. Check its number. }
  masterUnsortedHouse:
    item: masterBillNumber
    text: The master is itself a house that has not been carried in. Register its houses after BIA or CTS.
  masterEnded:
    item: masterBillNumber
    text: The master's record has ended (END). Carry a further house in with BIB, and ask customs about anything else.
  masterOutOfBond:
    item: masterBillNumber
    text: The master is export cargo, or has been declared for import or released as a whole. Check its number.
  sortingAreaDiffers:
    item: bondedArea
    text: The master's houses are to be sorted in another area. Send that one, or correct it first with NVC01 and no houses.
  landingOfficeMissing:
    item: customsOffice
    text: The master is on no manifest, so the notice of the temporary landing has nowhere to go. Send the customs office.
  transitWithoutMaster:
    item: houses.houseBillNumber
    text: A house with a transit must be linked to its master. Send the master, or take the transit off first.

outputs:
  housesRegistered:
    layout: SAS071
    to: The sender, and the sorting area if it takes part in the system
    when: Houses are registered, corrected or linked, or their sorting area changes
  housesCancelled:
    layout: SAS073
    to: The sender, and the sorting area if it takes part in the system
    when: Houses are deleted or unlinked, or are no longer to be sorted in this area
  houseLandings:
    layout: SAS012
    to: The sender, and customs at the office that was named or else at the master's port
    when: A temporarily landed house gets its master, or a linked house becomes temporarily landed
  houseLandingsCancelled:
    layout: SAS074
    to: The sender, and customs at the office that was notified
    when: A house whose landing was notified is deleted, unlinked or corrected to import cargo
