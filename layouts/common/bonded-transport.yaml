# What the procedures of bonded transport by sea (保税運送) share.
items:
  transportNumber: { name: 保税運送申告番号等, id: OLT, attr: an, width: 11 }
  transportOrigin:
    name: 発送地コード
    id: ORGN
    attr: an
    width: 5
    note: A bonded area, or a Japanese port for the ship's side.
  transportDestination: { name: 到着地コード, id: DEST, attr: an, width: 5, note: A bonded area or a Japanese port. }
  transportKind:
    name: 運送種別コード
    id: USS
    attr: an
    width: 2
    values:
      NR: general
      EA: "general, from the ship's side, with the landing place still to be settled"
      QU: by way of quarantine
      KR: temporarily landed cargo
      KK: temporarily landed cargo within a city
      MK: within a city
      KS: simplified
      AU: specified bonded transport
  transportPurpose:
    name: 運送目的コード
    id: OBJ
    attr: an
    width: 3
    values:
      SHI: to a warehouse that the owner names
      RES: re-shipment
      FED: feeder transport
      BAG: clearance as baggage
      KNU: a move during an import declaration
      OTH: other
  transportMoment:
    name: 搬入時・開庁時識別符号
    id: IKS
    attr: an
    width: 1
    values: { I: declare at carry-in, K: declare when the office opens }
  transportChange:
    { name: 処理区分コード, id: KND, attr: an, width: 1, values: { 5: correct, 3: extend the period, 1: cancel } }
  transportProgress:
    name: 運送状況
    attr: an
    width: 1
    values:
      {
        R: only registered,
        W: waits to be declared,
        D: under examination,
        P: approved or accepted,
        A: arrived,
        X: cancelled,
      }
  transportMode: { name: 運送具コード, id: TMOD, attr: an, width: 2, note: From UN/EDIFACT code list 8179. }

blocks:
  # The order is the published one as far as the planned start.
  transportDeclaration:
    - blanketApproval
    - { use: transportMoment, key: startMoment }
    - { use: customsOffice, name: 申告官署コード, id: CHC }
    - { key: principal, name: 申告者コード, id: DEC, attr: an, width: 17, note: For whom a proxy declares. }
    - { key: principalName, name: 申告者名, id: DNM, attr: an, width: 70 }
    - { key: principalAddress, name: 申告者住所, id: DADR, attr: an, width: 175 }
    - { use: transportMode, required: true }
    - { use: transportPurpose, key: purpose, required: true }
    - { use: transportKind, required: true, when: { blanketApproval: blank }, blankWhen: { blanketApproval: filled } }
    - { use: date, key: plannedStart, name: 運送期間開始予定日, id: SDT }
    - { use: date, key: plannedEnd, name: 運送期間終了予定日, id: TEND }
    - { use: transportOrigin, key: origin, required: true }
    - { key: berth, name: バースコード, id: BRT, attr: an, width: 5 }
    - { use: transportDestination, key: destination, required: true }
    - remarks
    - reference
    - group: bills
      repeat: 5
      min: 1
      items:
        - { use: billNumber, name: 貨物管理番号, required: true, unique: true }
        - { use: value, required: true, when: { transportKind: [KR] } }
        - { use: valueCurrency, required: true, when: { value: filled } }

  # The input of OLC, and what OLC11 recalls.
  transportMessage:
    - { use: processType, values: { 9: register, 5: correct, 1: cancel }, codes: { missing: S0001, value: S0002 } }
    - {
        use: transportNumber,
        required: true,
        when: { processType: [5, 1] },
        blankWhen: { processType: [9] },
        codes: { missing: S0007 },
      }
    - { include: transportDeclaration, when: { processType: [9, 5] } }

  # The input of OLA, and what OLA11 recalls.
  transportParticulars:
    - transportNumber
    - { include: transportDeclaration, omit: [startMoment] }

  transportRecall:
    - transportNumber
    - group: bills
      repeat: 5
      min: 1
      when: { transportNumber: blank }
      items: [{ use: billNumber, name: 貨物管理番号, unique: true, blankWhen: { transportNumber: filled } }]

  transportHeading:
    - transportNumber
    - blanketApproval
    - transportKind
    - { key: examination, name: 審査区分, attr: an, width: 1, values: { 1: simple, 2: by documents } }
    - { use: customsOffice, name: 申告官署コード }
    - { use: date, key: declarationDate, name: 申告年月日 }
    - { use: date, key: approvalDate, name: 承認年月日 }
    - { use: user, key: declarant, name: 入力者コード }
    - { key: principal, name: 申告者コード, attr: an, width: 17 }
    - { key: principalName, name: 申告者名, attr: an, width: 70 }
    - transportMode
    - { use: transportPurpose, key: purpose }
    - { use: date, key: periodStart, name: 運送期間開始日 }
    - { use: date, key: periodEnd, name: 運送期間終了日 }
    - { use: transportOrigin, key: origin }
    - { key: originName, name: 発送地名, attr: an, width: 35 }
    - { use: transportDestination, key: destination }
    - { key: destinationName, name: 到着地名, attr: an, width: 35 }
    - remarks
    - reference

  transportedCargo:
    - { use: billNumber, name: 貨物管理番号 }
    - vessel
    - dischargePort
    - arrivalDate
    - goods
    - marks
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - volume
    - volumeUnit
    - value
    - valueCurrency
    - { use: count, key: containerCount, name: コンテナ本数 }

  transportOfOneBill: [{ include: transportHeading }, { include: transportedCargo }]
  transportOfBills: [{ include: transportHeading }, { use: transportedCargo, key: bills, repeat: 5 }]

rules:
  transportUnknown:
    { item: transportNumber, text: "No transport has this number, or it has been cancelled. Check the number." }
  destinationUnsuited:
    item: destination
    text: The destination is unknown, or is where the cargo lies. Send another bonded area or a Japanese port.
  cargoHasLeft:
    text: Cargo has left under this transport. Have the carry-out cancelled with CYO or BOA, or declare a new transport once it has arrived.
  underImportDeclaration:
    item: bills.billNumber
    text: The cargo has an import declaration. Leave it out, or declare it with the purpose KNU to move it before its permit.
  underShipsideClearance:
    item: bills.billNumber
    text: The cargo is to be cleared on the ship or a barge. Leave it out.
  releasedBySurveillance:
    item: bills.billNumber
    text: Customs has released the cargo as unaccompanied baggage or ship's stores. Leave it out.
  removedFromBond:
    item: bills.billNumber
    text: Customs has recorded the cargo as lost, destroyed, seized or otherwise removed. Leave it out.
  clearedForImport:
    item: bills.billNumber
    text: The cargo has an import permit or a like approval, or is being cleared by hand. Leave it out.
  cargoForExport: { item: bills.billNumber, text: This is export cargo. Leave it out. }
  underReshipment: { item: bills.billNumber, text: The cargo has been declared for re-shipment. Leave it out. }
  clearedForReshipment:
    item: bills.billNumber
    text: The cargo has a re-shipment permit, or its export is being cleared by hand. Leave it out.
  mergedAway: { item: bills.billNumber, text: The cargo has been merged into other cargo. Send that cargo's number. }
  permitAppliedFor:
    item: bills.billNumber
    text: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZST.
  landedCargoMixed:
    item: bills.billNumber
    text: Import cargo and temporarily landed cargo cannot share a transport. Declare them apart.
  storageApprovalMixed:
    item: bills.billNumber
    text: Cargo with a storage approval cannot share a transport with other cargo. Declare them apart.
  otherDeclarant: { text: The transport is another user's. Let that user send this. }
  notSpecifiedCarrier:
    item: transportKind
    text: Only a specified bonded carrier may send AU. Set `specifiedCarrier` on the user in the registry.
  originUnknown:
    item: origin
    text: The origin is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
  destinationUnknown:
    item: destination
    text: The destination is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
  startPassed: { item: plannedStart, text: The planned start has passed. Send today or a later day. }
  officeBarred:
    item: customsOffice
    text: An individual or specified transport names no customs office. Leave it blank.
  purposeBarred:
    item: purpose
    text: KNU is not for an individual or specified transport. Send an ordinary declaration.
  goesNowhere: { item: destination, text: The destination is the origin. Correct one of them. }
  notFromShipside: { item: origin, text: EA starts at the ship's side. Send the port as the origin. }
  noCarryInAtShipside:
    item: startMoment
    text: Nothing is carried in at the ship's side. Send a bonded area or leave out I.
  endsBeforeStart: { item: plannedEnd, text: The period ends before it starts. Correct one of the days. }
  officeOpen: { item: startMoment, text: The customs office is open. Leave out K to declare now. }
  notWaiting:
    item: transportNumber
    text: The transport has been declared. Change or cancel it with SOT.
  blanketToElsewhere:
    item: blanketApproval
    text: The blanket approval is for transport to another place. Check it.
  kindUnsuited:
    item: bills.billNumber
    text: Temporarily landed cargo takes the kind KR or KK, and import cargo cannot. Correct the kind.
  inAnotherTransport:
    item: bills.billNumber
    text: Another transport of this cargo has been declared, or waits at the same origin. Cancel that with SOT, or with OLC if it waits.
  notAtOrigin:
    item: bills.billNumber
    text: The cargo is not at the origin. Correct the origin, or send I to declare at carry-in.
  alreadyCarriedIn:
    item: bills.billNumber
    text: All the cargo is at the origin already. Leave out I to declare now.
  splitAway: { item: bills.billNumber, text: The cargo has been split. Send a child's number. }
  sortedIntoHouses:
    item: bills.billNumber
    text: The cargo has been sorted into its houses. Send a house's number.
  reshipmentCargoMixed:
    item: bills.billNumber
    text: Cargo for re-shipment and temporarily landed cargo cannot share a transport. Declare them apart.
  houseNotSortedYet:
    item: bills.billNumber
    text: The house has not been sorted. Declare its master, or send I to declare once it is sorted.

outputs:
  individualTransport: { layout: SAS043, to: The declarant, when: An individual transport of one B/L is accepted }
  individualTransportOfBills:
    { layout: SAS044, to: The declarant, when: An individual transport of several B/Ls is accepted }
  specifiedTransport: { layout: SZZ401, to: The declarant, when: A specified transport is accepted }
  transportUnderExamination:
    { layout: SZZ400, to: The declarant and the customs office, when: A declaration is to be examined }
  transportApproval: { layout: SAS037, to: The declarant, when: A declaration of one B/L is approved }
  transportApprovalOfBills: { layout: SAS038, to: The declarant, when: A declaration of several B/Ls is approved }
  approvedCargo:
    layout: SAS041
    to: The managers of the origin and the destination, other than the declarant
    when: A transport of one B/L is approved or accepted
  approvedCargoOfBills:
    layout: SAS042
    to: The managers of the origin and the destination, other than the declarant
    when: A transport of several B/Ls is approved or accepted
