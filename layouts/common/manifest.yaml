# What the manifest procedures (積荷目録) share.
items:
  discharged: { name: 船卸済表示, attr: an, width: 1, values: { P: discharged } }
  declarationStatus:
    name: 申告状況表示
    attr: an
    width: 1
    values:
      H: the declaration has started
      Z: preliminary, to start at carry-in
      U: preliminary, to start on arrival
      G: preliminary, to start before arrival

blocks:
  # The four items that name one carrier's manifest for one port call (船舶情報).
  manifestKey:
    - { use: vessel, required: true }
    - { use: carrier, required: true }
    - { use: dischargePort, required: true }
    - dischargePortSuffix

  # One B/L or a set of empty containers. Items that AMR has too stand in its order.
  manifestEntry:
    - include: entryHeading
    - include: entryContent

  entryHeading:
    - { use: vessel, required: true }
    - operatorVoyage
    - voyage
    - { use: carrier, required: true }
    - { use: loadingPort, required: true, when: { billNumber: filled } }
    - billNumber
    - { use: dischargePort, required: true }
    - dischargePortSuffix
    - { use: arrivalDate, name: 入港予定年月日 }
    - { use: operator, required: true }

  entryContent:
    - { include: manifestCargo, when: { billNumber: filled }, blankWhen: { billNumber: blank } }
    - { use: blanketApproval, blankWhen: { billNumber: blank } }
    - include: landing
    - { include: transit, blankWhen: { billNumber: blank } }
    - { use: otherLaws, blankWhen: { billNumber: blank } }
    - remarks
    - reference
    - use: container
      key: containers
      repeat: 200
      min: 1
      when: { billNumber: blank }

  manifestCargo:
    # The module checks these places, since temporarily landed cargo may name unknown ones.
    - { include: destinations, set: { deliveryPlace: { table: "" }, finalDestination: { table: "" } } }
    - include: parties
    - include: goodsDescription
    - include: charges

  # What a cargo record keeps only to echo it.
  cargoText:
    - include: manifestCargo
      omit: [packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit, specialCargo]
    - otherLaws
    - remarks
    - reference

  # Items 2 to 12 of SAS085, with which IMI's other lists start too.
  manifestHeading:
    - { use: resultCode, required: true }
    - { use: inquiryType, required: false }
    - vessel
    - { use: vesselName, name: 船名 }
    - dischargePort
    - dischargePortSuffix
    - carrier
    - { use: user, key: registrant, name: 積荷目録情報登録者, required: true }
    - voyage
    - arrivalDate
    - { use: flag, key: submitted, name: 積荷目録提出済表示 }

  # What the notices of a submission start with.
  submittedManifest:
    - include: manifestKey
    - vesselName
    - voyage
    - arrivalDate
    - { use: user, key: submitter, name: 積荷目録提出者 }
    - { use: date, key: noticeDate, name: 提出年月日 }

  yardChange:
    - include: manifestKey
    - { use: operator, key: previousOperator, name: 変更前コンテナオペレーション会社コード, id: BOPE, required: true }
    - { use: operator, required: true, note: A container yard's user code. }

rules:
  yardChangePending: { item: vessel, text: CMC is moving this manifest to another yard. Send it again in a minute. }
  manifestUnknown:
    item: vessel
    text: The carrier has no manifest for this vessel, port and suffix. Check all four, or register one with MFR.
  manifestSubmitted:
    {
      item: vessel,
      text: "The manifest has been submitted with DMF. Change it with CMF02. For a later call at the same port, send another suffix.",
    }
  fullWithoutBill:
    item: containers.emptyOrFull
    text: A B/L's containers are full (5), and those without a B/L are empty (4). Correct one or the other.
  transitWithoutLanding:
    {
      item: transitStart,
      text: Only temporarily landed cargo has a transit on the manifest. Send 28 or declare it with OLC.,
    }
  containerListed:
    item: containers.containerNumber
    text: The container is on this port call already, and is empty, discharged, or another carrier's or operator's. Check its number.
  tooManyBillsInContainer:
    { item: containers.containerNumber, text: The container holds its limit of 100 B/Ls. Check its number. }
  containerAtOtherPort:
    {
      item: containers.containerNumber,
      text: The container is registered for another discharge port. Check its number.,
    }
  containerJustExported:
    {
      item: containers.containerNumber,
      text: "The container has been in use for export within the last four days, without Sundays and holidays. Check its number, or wait.",
    }
  tooManyCarriers:
    {
      item: carrier,
      text: The vessel has its limit of 20 carriers. Use one of those or wait until its earlier calls are discharged.,
    }
  tooManyOperators: { item: operator, text: The port call has its limit of five container operators. Use one of those. }
  tooManyEntries:
    {
      item: vessel,
      text: "The port call would pass its limit of 9,999 B/Ls and containers together. Put the rest under another suffix.",
    }

outputs:
  arrivalDeclaration:
    layout: SZZ100
    to: The container operator
    when: Containerised cargo for a yard has a preliminary declaration that is to start on arrival
