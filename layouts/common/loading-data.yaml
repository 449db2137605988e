# Loading data (ACL情報), from which a carrier or an NVOCC makes a B/L.
blocks:
  loadingDataKey:
    - include: bookingKey
    - { use: houseBillNumber, note: Blank for the data of the whole booking. }

  loadingDataHeading:
    - { use: processType, values: { 9: register, 5: correct, 1: cancel } }
    - include: loadingDataKey

  loadingDataParticulars:
    - include: bookedVoyage
    - { use: user, key: notifiedUsers, name: 通知先, id: NTFY, repeat: 3 }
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
    - include: loadingDataHeading
    - { include: loadingDataParticulars, when: { processType: [9, 5] } }
    - { include: loadedContainers, when: { processType: [9, 5] } }

  conventionalLoadingData:
    - include: loadingDataHeading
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
  loadingDataUnknown: { item: bookingNumber, text: No loading data has these numbers. Register it with ACL01 or ACL02. }
  loadingDataExists: { item: bookingNumber, text: Loading data has these numbers. Correct it with the process type 5. }
  otherRegistrant: { item: bookingNumber, text: Another user registered the loading data. Let that user change it. }
  otherShipKind:
    { item: bookingNumber, text: The data is for the other kind of ship. Send the other of ACL01 and ACL02. }
  aclSendAgain:
    { text: Nothing is registered or changed yet. Complete the recalled items and send them as ACL01 or ACL02. }

outputs:
  recalledForContainers: { layout: SZZ724, to: Sender, when: "The data is ACL01's, or is new" }
  recalledForConventional: { layout: SZZ725, to: Sender, when: The data is ACL02's }
