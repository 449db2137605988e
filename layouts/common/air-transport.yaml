# What the procedures of bonded transport by air share.
blocks:
  airRoute:
    - key: transportKind
      name: 運送種別
      id: KIND
      attr: an
      width: 1
      required: true
      values:
        G: general transport of import cargo
        R: uncleared cargo for re-shipment
        T: temporarily landed cargo from the sea
    - { use: flag, key: specified, name: 特定保税運送識別, id: SPEC, blankWhen: { blanketApproval: filled } }
    - { use: blanketApproval, id: BLKT, blankWhen: { transportKind: [R, T] } }
    - { use: customsOffice, name: 申告先税関官署コード }
    - { use: bondedArea, key: origin, name: 発送場所, id: ORGN, required: true }
    - { use: bondedArea, key: destination, name: 運送先, id: DEST, required: true }

  declaredAwb:
    - { use: awbNumber, required: true, unique: true }
    - { use: airGoods, key: goods, note: Blank stands for the description in the cargo record. }
    - { use: value, id: VALU }
    - { use: valueCurrency, id: VALC, required: true, when: { value: filled } }

  transportedAwb:
    - awbNumber
    - { use: airGoods, key: goods }
    - value
    - valueCurrency
    - { use: airPackages, key: packages, name: 運送個数 }
    - { use: airPackages, key: totalPackages, name: 総個数 }
    - { use: airWeight, key: weight, name: 総重量 }

  airTransport:
    - transportNumber
    - include: airRoute
    - { key: originName, name: 発送場所名, attr: an, width: 35 }
    - { key: destinationName, name: 運送先名, attr: an, width: 35 }
    - { key: examination, name: 審査区分, attr: an, width: 1, values: { 1: simple, 2: by documents } }
    - { use: user, key: declarant, name: 申告者コード }
    - { key: declarantName, name: 申告者名, attr: an, width: 70 }
    - { use: date, key: declarationDate, name: 申告年月日 }
    - { use: date, key: approvalDate, name: 承認年月日 }
    - { key: periodDays, name: 運送日数, attr: n, width: 2 }
    - { use: date, key: periodStart, name: 運送期間起算日 }
    - { use: date, key: periodEnd, name: 運送期間終了日 }
    - remarks
    - reference
    - { use: transportedAwb, key: awbs, repeat: 12 }

  airTransportForCustoms:
    - { key: division, name: 担当部門, attr: an, width: 1, values: { B: bonded, C: surveillance } }
    - include: airTransport

rules:
  airNotSpecifiedCarrier:
    item: specified
    text: Only a specified bonded carrier may register a specified transport. Set `specifiedCarrier` on the user in the registry.
  airGoesNowhere:
    item: destination
    text: The destination is the origin. Send another place.
  withinSite:
    item: destination
    text: Both places belong to one licensed site, so the move needs no transport. Send KAM.
  importAwbUnknown:
    item: awbs.awbNumber
    text: No import cargo has this number. Check it and the transport kind.
  importAwbInUld:
    item: awbs.awbNumber
    text: The cargo is held in a ULD. Leave it out.
  awbSplit:
    item: awbs.awbNumber
    text: CHS has split the cargo. Send the numbers of its children.
  splitShipmentLeavesSystem:
    item: awbs.awbNumber
    text: The parent of a split shipment may go only to a bonded area that takes part in the system. Change the destination.
  housesConfirmed:
    item: awbs.awbNumber
    text: HPK has confirmed this MAWB's houses. Send their HAWB numbers.
  awbNotAtOrigin:
    item: awbs.awbNumber
    text: The cargo is not stored at the origin. Check the origin, or carry the cargo in first.
  importAwbAccident:
    item: awbs.awbNumber
    text: Customs has not confirmed an accident to the cargo. Wait for its PCH, or make an ordinary declaration.
  awbFullyDeclared:
    item: awbs.awbNumber
    text: Every package at the origin is in a transport already. Leave the cargo out, or cancel that transport with SOT.
  awbInTransit:
    item: awbs.awbNumber
    text: The cargo is temporarily landed, or is changing aircraft. Leave it out.
  awbDeclaredForImport:
    item: awbs.awbNumber
    text: The cargo has an import declaration. Leave it out.
  awbWithoutStoragePermit:
    item: awbs.awbNumber
    text: The cargo has no permit to be stored at the destination. Get one with TZC.
  storagePermitsMixed:
    item: awbs.awbNumber
    text: Cargo permitted through TZC cannot share a transport with cargo permitted through PCH. Declare them apart.
  storageApplicantsMixed:
    item: awbs.awbNumber
    text: The storage permits have different applicants. Declare the cargo of each apart.
  awbClearsElsewhere:
    item: awbs.awbNumber
    text: A preliminary declaration (S) is to clear the cargo at another place. Send that place as the destination.
  importAwbPermitPending:
    item: awbs.awbNumber
    text: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZAS.
  awbStoppedByCustoms:
    item: awbs.awbNumber
    text: Customs has recorded with PCH that the cargo is disposed of, destroyed, lost, approved for transport, seized, held, handled manually or to be deleted. Leave it out.
  awbClearedForImport:
    item: awbs.awbNumber
    text: The cargo has an import permit or a like approval. Leave it out.
  awbReleasedBySurveillance:
    item: awbs.awbNumber
    text: Customs has released the cargo as aircraft's or ship's stores, or as unaccompanied baggage. Leave it out.
  awbStoragePermitExpired:
    item: awbs.awbNumber
    text: The permit to store the cargo at the origin has run out. Get another with TZC.
  houseAwbOver:
    item: awbs.awbNumber
    text: More packages of this HAWB came than were manifested. Correct the count with HCH01, or have customs lift the mismatch with ZAS.
  reshipmentUnknown:
    item: awbs.awbNumber
    text: No export cargo has this number. Check it and the transport kind.
  reshipmentIsMaster:
    item: awbs.awbNumber
    text: This is a MAWB. Send its HAWB numbers.
  notAllForReshipment:
    item: awbs.awbNumber
    text: Some of the cargo at the origin is not uncleared cargo for re-shipment. Leave it out.
  reshipmentOnTheRoad:
    item: awbs.awbNumber
    text: Part of the cargo has left the origin and not arrived. Wait for its carry-in.
  reshipmentPermitPending:
    item: awbs.awbNumber
    text: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZAS.
  reshipmentBeingHandled:
    item: awbs.awbNumber
    text: The cargo is being handled. Wait until customs lifts that with ZAS.
  reshipmentAccident:
    item: awbs.awbNumber
    text: Customs has not confirmed an accident to the cargo. Wait for its ZAS with XAC.
  reshipmentOnHold:
    item: awbs.awbNumber
    text: The cargo is on hold. Wait for customs to lift it, or make an ordinary declaration.
  reshipmentByHand:
    item: awbs.awbNumber
    text: The cargo has been transferred to manual handling. Leave it out.
  reshipmentCorrectionPending:
    item: awbs.awbNumber
    text: A correction of the cargo waits for approval. Wait for customs to decide it.
  reshipmentLoaded:
    item: awbs.awbNumber
    text: The cargo has been loaded. Leave it out.
  reshipmentInUld:
    item: awbs.awbNumber
    text: The cargo is stowed in a ULD. Have customs lift that with ZAS first.
  seaToAirUnknown:
    item: awbs.awbNumber
    text: No export cargo has this number. Check it, or switch the sea cargo to air with CHG.
  notSwitchedToAir:
    item: awbs.awbNumber
    text: The cargo did not come from the sea through CHG. Check the transport kind.
  seaToAirNotLanded:
    item: awbs.awbNumber
    text: The cargo is not temporarily landed. Leave it out.
  seaToAirDeclared:
    item: awbs.awbNumber
    text: A transport has been declared for the cargo already. Leave it out, or cancel that transport with SOT.
  switchToAirConfirmed:
    item: awbs.awbNumber
    text: CHH has confirmed the switch to air already. Leave the cargo out.
  blanketUnapproved:
    item: blanketApproval
    text: The blanket approval is only applied for. Change its `status` in the registry, or make an ordinary declaration.
  blanketCancelled:
    item: blanketApproval
    text: The blanket approval has been cancelled. Use another.
  blanketForOtherRoute:
    item: blanketApproval
    text: The blanket approval is for another origin or destination. Check all three.
  notOfficeOfOrigin:
    item: customsOffice
    text: The customs office is not the one over the origin. Check that you mean it.

outputs:
  airApprovalInside:
    layout: AZZ002
    to: The declarant
    when: A declaration of air import cargo to a place in the system is approved
  airApprovalOutside:
    layout: AZZ003
    to: The declarant
    when: A declaration of air import cargo to a place outside the system is approved
  airArrivalForm:
    layout: AZZ004
    to: The declarant
    when: A declaration of air import cargo to a place outside the system is approved
  reshipmentApproval:
    { layout: AZZ005, to: The declarant, when: A declaration of air cargo for re-shipment is approved }
  seaToAirApproval: { layout: AZZ006, to: The declarant, when: A declaration of sea-to-air cargo is approved }
  approvedAirCargo:
    layout: AZZ007
    to: The managers of the origin and the destination, other than the declarant, if the area has `airTransportNotices`
    when: A declaration of air cargo is approved
