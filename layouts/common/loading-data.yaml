# Loading data (ACL情報), from which a carrier or an NVOCC makes a B/L.
items:
  bookingSuffix: { name: ブッキング番号枝番, id: BKSF, attr: an, width: 5, format: identifier }

blocks:
  # These two are the key.
  loadingDataVoyage:
    - { use: vessel, name: 積載予定船舶コード, required: true }
    - { use: loadingPort, name: 積出港コード, required: true }
    - { use: voyage, required: true }

  loadingDataKey:
    - include: bookingKey
    - bookingSuffix
    - { use: houseBillNumber, note: Blank for the data of the whole booking. }

  # What a recall or an inquiry needs only where one booking has several sets of data.
  loadingDataChoice:
    - bookingSuffix
    - { use: vessel, name: 積載予定船舶コード }
    - { use: loadingPort, name: 積出港コード }
    - voyage

  loadingDataHeading:
    - { use: processType, values: { 9: register, 5: correct, 1: cancel } }
    - { include: loadingDataKey, omit: [bookingSuffix] }

  loadingDataParticulars:
    - { use: port, key: dischargePort, name: 船卸港コード, id: DPR, required: true }
    - { use: user, key: notifiedUsers, name: 通知先, id: NTC, repeat: 3 }
    - { use: party, key: consignor, name: 荷送人, id: CZ }
    - { use: party, key: consignee, name: 荷受人, id: CN }
    - include: goodsDescription
    - remarks

  loadedContainers:
    - group: containers
      repeat: 200
      min: 1
      items: [{ use: containerNumber, required: true, unique: true }, containerSize, containerType, seals]

  loadedVehicles:
    - { key: chassisNumbers, name: 車台番号, id: CHAS, attr: an, width: 30, repeat: 200, unique: true }

  containerLoadingData:
    - { use: processType, values: { 9: register, 8: register provisionally, 5: correct, 1: cancel } }
    - { include: loadingDataVoyage, omit: [voyage] }
    - { use: loadingPortName, name: 積出港名, width: 35 }
    - { use: voyage, required: true }
    - include: loadingDataKey
    - { include: loadingDataParticulars, when: { processType: [9, 8, 5] } }
    - { include: loadedContainers, when: { processType: [9, 8, 5] } }

  conventionalLoadingData:
    - { use: processType, values: { 9: register, 5: correct, 1: cancel }, codes: { missing: S0001, value: S0002 } }
    - include: loadingDataVoyage
      set:
        vessel: { codes: { missing: S0003 } }
        loadingPort: { codes: { missing: S0005, table: S0006 } }
    - include: loadingDataKey
    - { include: loadingDataParticulars, when: { processType: [9, 5] } }
    - include: loadedVehicles

  loadingDataStatus:
    - { use: user, key: registrant, name: 登録者 }
    - {
        key: shipKind,
        name: 本船種別,
        attr: an,
        width: 1,
        values: { 1: container ship, 2: conventional or car carrier },
      }
    - { use: count, key: corrections, name: 訂正回数 }
    - { use: date, key: updateDate, name: 更新年月日 }

rules:
  loadingDataUnknown:
    item: bookingNumber
    text: No loading data has this vessel, port, voyage and numbers. None of them can be corrected, so cancel the old data and register the new.
  loadingDataAmbiguous:
    item: bookingNumber
    text: The booking has loading data for several voyages. Send the vessel, the loading port and the voyage too.
  loadingDataExists: { item: bookingNumber, text: Loading data has these numbers. Correct it with the process type 5. }
  otherRegistrant: { item: bookingNumber, text: Another user registered the loading data. Let that user change it. }
  otherShipKind:
    { item: bookingNumber, text: The data is for the other kind of ship. Send the other of ACL01 and ACL02. }
  aclSendAgain:
    { text: Nothing is registered or changed yet. Complete the recalled items and send them as ACL01 or ACL02. }

outputs:
  recalledForContainers: { layout: SZZ724, to: Sender, when: "The data is ACL01's, or is new" }
  recalledForConventional: { layout: SZZ725, to: Sender, when: The data is ACL02's }
