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
    - use: houseBillNumber
      note:
        en: Blank for the data of the whole booking.
        ja: ブッキング全体の情報では空欄にします。

  # What a recall or an inquiry needs only where one booking has several sets of data.
  loadingDataChoice:
    - bookingSuffix
    - { use: vessel, name: 積載予定船舶コード }
    - { use: loadingPort, name: 積出港コード }
    - voyage

  loadingDataHeading:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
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
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        8: { en: register provisionally, ja: 仮登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
    - { include: loadingDataVoyage, omit: [voyage] }
    - { use: loadingPortName, name: 積出港名, width: 35 }
    - { use: voyage, required: true }
    - include: loadingDataKey
    - { include: loadingDataParticulars, when: { processType: [9, 8, 5] } }
    - { include: loadedContainers, when: { processType: [9, 8, 5] } }

  conventionalLoadingData:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
      codes: { missing: S0001, value: S0002 }
    - include: loadingDataVoyage
      set:
        vessel: { codes: { missing: S0003 } }
        loadingPort: { codes: { missing: S0005, table: S0006 } }
    - include: loadingDataKey
    - { include: loadingDataParticulars, when: { processType: [9, 5] } }
    - include: loadedVehicles

  loadingDataStatus:
    - { use: user, key: registrant, name: 登録者 }
    - key: shipKind
      name: 本船種別
      attr: an
      width: 1
      values:
        1: { en: container ship, ja: コンテナ船 }
        2: { en: conventional or car carrier, ja: 在来船・自動車船 }
    - { use: count, key: corrections, name: 訂正回数 }
    - { use: date, key: updateDate, name: 更新年月日 }

rules:
  loadingDataUnknown:
    item: bookingNumber
    text:
      en: No loading data has this vessel, port, voyage and numbers. None of them can be corrected, so cancel the old data and register the new. ACL01 or ACL02 makes the record.
      ja: この船舶、港、航海番号、各番号のACL情報がありません。これらの項目は訂正できないため、元の情報を取り消してから登録し直してください。この情報はACL01、ACL02で登録されます。
  loadingDataAmbiguous:
    item: bookingNumber
    text:
      en: The booking has loading data for several voyages. Send the vessel, the loading port and the voyage too.
      ja: このブッキングには複数の航海のACL情報があります。船舶、積出港、航海番号も入力してください。
  loadingDataExists:
    item: bookingNumber
    text:
      en: Loading data has this key. Correct it with the process type 5.
      ja: このキーのACL情報は登録済みです。訂正するには処理区分5を入力してください。
  otherRegistrant:
    item: bookingNumber
    text:
      en: Another user registered the loading data. Let that user change it.
      ja: このACL情報はほかの利用者が登録したものです。その利用者が変更してください。
  otherShipKind:
    item: bookingNumber
    text:
      en: The data is for the other kind of ship. Send the other of ACL01 and ACL02.
      ja: このACL情報は本船の種別が異なります。ACL01とACL02のもう一方で送信してください。
  aclSendAgain:
    text:
      en: Nothing is registered or changed yet. Complete the recalled items and send them as ACL01 or ACL02.
      ja: 登録や変更はまだ行われていません。呼び出した内容を補って、ACL01またはACL02で送信してください。

outputs:
  recalledForContainers:
    layout: SZZ724
    to: { en: Sender, ja: 入力者 }
    when:
      en: The data is ACL01's, or is new
      ja: ACL01の情報のとき、または新規のとき
  recalledForConventional:
    { layout: SZZ725, to: { en: Sender, ja: 入力者 }, when: { en: The data is ACL02's, ja: ACL02の情報のとき } }
