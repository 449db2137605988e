# What the procedures that create and mark air cargo share.
items:
  awbNumber:
    {
      name: AWB番号,
      id: AWBN,
      attr: an,
      width: 20,
      refersTo: awb,
      format: identifier,
      note: "An AWB, a MAWB or a HAWB.",
    }
  airGoods: { name: 品名, id: GOOD, attr: an, width: 21 }
  airPackages: { name: 個数, id: PCKS, attr: n, width: 6, pattern: '0*[1-9]\d*', note: Send 1 or more. }
  airWeight: { name: 重量, id: WGHT, attr: n, width: 8, decimals: 1, note: In kilograms. }
  airAccident: { name: 税関届出要事故表示, id: ACCF, attr: an, width: 1, values: { Z: tell customs } }
  masterAwbNumber: { name: MAWB番号, id: MAB, attr: an, width: 20, refersTo: awb, format: identifier }
  airport: { name: 空港コード, attr: an, width: 3 }
  airSpecialCargo: { name: 特殊貨物記号, id: SPCL, attr: an, width: 3 }
  airSlipNumber: { name: 搬入伝票番号, id: SLIP, attr: an, width: 7 }

blocks:
  airConsignment:
    - { use: awbNumber, required: true }
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight, required: true }
    - { use: airGoods, key: goods, required: true }

  airHouse:
    - { use: awbNumber, name: HAWB番号, id: HAWB, required: true, unique: true }
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight, note: In the unit that follows. }
    - { use: weightUnit, note: Blank is kilograms. }
    - { use: airGoods, key: goods }
    - { use: airSpecialCargo, key: specialCargo }
    - { use: airport, key: destinationAirport, name: 仕向地, id: DEST }
    - { use: bondedArea, name: 搬入保税蔵置場 }
    - { key: spare1, name: 予備1, id: SPR1, attr: an, width: 1 }
    - { key: spare2, name: 予備2, id: SPR2, attr: an, width: 3 }
    - group: consignor
      items:
        - { key: name, name: 荷送人名, id: CZNM, attr: an, width: 70 }
        - { key: address, name: 荷送人住所, id: CZAD, attr: an, width: 105 }
        - { key: phone, name: 荷送人電話番号, id: CZTL, attr: an, width: 14 }
    - group: consignee
      items:
        - { key: code, name: 荷受人コード, id: CNCD, attr: an, width: 17 }
        - { key: name, name: 荷受人名, id: CNNM, attr: an, width: 70 }
        - { key: address, name: 荷受人住所, id: CNAD, attr: an, width: 105 }
        - { key: phone, name: 荷受人電話番号, id: CNTL, attr: an, width: 14 }

  airLot:
    - { use: awbNumber, id: AWB, required: true, unique: true }
    - { key: awbKind, name: 貨物識別, id: AWBK, attr: an, width: 1, note: M is a MAWB. Other values are only kept. }
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight }
    - { use: airport, key: loadingAirport, name: 積込港, id: LOAD }
    - { use: airport, key: destinationAirport, name: 仕向地, id: DEST }
    - { key: airline, name: 航空会社, id: AIRL, attr: an, width: 2 }
    - { key: consolidator, name: 混載業, id: CONS, attr: an, width: 5 }
    - { key: branchOffice, name: 営業所, id: BRCH, attr: an, width: 3 }
    - { key: broker, name: 通関依頼先, id: BRKR, attr: an, width: 5 }
    - { use: date, key: declarationDate, name: 申告予定年月日, id: DECD }
    - masterAwbNumber
    - {
        key: cargoType,
        name: 貨物種別,
        id: TYPE,
        attr: an,
        width: 1,
        note: R is uncleared cargo for re-shipment. Other values are only kept.,
      }
    - { use: airPackages, key: totalPackages, name: 総個数, id: TPCK }
    - { use: airWeight, key: totalWeight, name: 総重量, id: TWGT }
    - permitNumber
    - { use: airSpecialCargo, key: specialCargo }
    - { use: airGoods, key: goods }

  # The input of CHG, and what CHG11 recalls.
  switchToAir:
    - { use: billNumber, required: true }
    - { include: airConsignment, when: { processType: ["", 9, 5] } }
    - { use: processType, required: false, values: { 9: register, 5: correct, 1: cancel }, note: Blank registers. }

rules:
  awbOfAnother: { text: Another user has registered this AWB. Let that user correct it. }
  awbNotAwaited:
    item: awbNumber
    text: All that was announced of this AWB has been carried in. Announce a further lot with CDB01, or move the cargo with OLT01 or KAM.
  awbBoundElsewhere:
    { item: awbNumber, text: The cargo is bound for another bonded area. Let that area's user send this. }
  switchUnconfirmed:
    item: awbNumber
    text: The cargo has not left the sea side. Wait until the bonded area that holds it has sent CHH.
  slipUnknown: { item: slipNumber, text: "No cargo waits under this slip number. Check it, or leave it blank." }
  notSwitchable: { item: billNumber, text: The cargo is neither temporarily landed nor for export. Check its number. }
  notInBond: { item: billNumber, text: The cargo is in no bonded area. Carry it in first. }
  cargoRemoved:
    item: billNumber
    text: Customs has recorded the cargo as lost, destroyed, seized or taken as ship's stores. Check its number.
  notSwitched: { item: billNumber, text: The cargo has not been switched to air. Send CHG with the function 9. }
  switchOfAnother: { item: billNumber, text: Another user switched the cargo to air. Let that user send this. }
  switchInTransport: { item: billNumber, text: A transport has been declared for the AWB. Cancel it with SOT first. }
  switchBuiltOn:
    item: billNumber
    text: The AWB has a state of its own, such as a hold or a declaration. Have customs lift that first.
  awbUnknown: { item: awbNumber, text: The AWB has no cargo record. Check its number. }
  awbRegistered: { item: awbNumber, text: The AWB has a cargo record already. Check its number. }
  awbNotHere:
    item: awbNumber
    text: The sender's bonded area holds no package of this AWB that is free of a transport. Check its number.
  notStoragePlace:
    item: bondedArea
    text: The place needs no storage permit. Correct it, or set `needsPermit` on it under `bondedAreas` in the registry.
  permitEndPassed: { item: permitEnd, text: The permit would have run out already. Send today or a later day. }
  awbTotalTooLarge:
    item: packages
    text: With its earlier parts, the AWB has more packages or weight than the items can hold. Check both.
