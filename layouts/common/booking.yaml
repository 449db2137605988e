# Bookings (ブッキング情報), which the gates, loading data and dangerous goods refer to.
items:
  bookingNumber: { name: ブッキング番号, id: BOK, attr: an, width: 16, refersTo: number, format: identifier }
  requestNumber:
    {
      name: ブッキング申込番号,
      id: BRN,
      attr: an,
      width: 11,
      refersTo: number,
      note: { en: BRR issues it., ja: BRRで払い出されます。 },
    }
  containerCount:
    {
      name: コンテナ本数,
      id: CCNT,
      attr: n,
      width: 3,
      pattern: '0*[1-9]\d*',
      note: { en: Send 1 or more., ja: 1以上を入力してください。 },
    }
  temperature:
    name: 設定温度
    id: TEMP
    attr: an
    width: 5
    pattern: '[+-]?\d{1,2}(\.\d)?'
    note:
      en: Send degrees such as -18 or +4.5.
      ja: -18や+4.5のように入力してください。
  imoClass: { name: IMO CLASS, id: IMOC, attr: an, width: 4 }
  unNumber:
    {
      name: UN No.,
      id: UNNO,
      attr: an,
      width: 4,
      pattern: '\d{4}',
      note: { en: Send four digits., ja: 数字4桁で入力してください。 },
    }
  packingGroup: { name: PKG GROUP, id: PKGG, attr: an, width: 3 }
  shipperName: { name: 荷送人名, id: CZNM, attr: an, width: 70 }
  refusalRemarks: { name: 記事（ブッキングNG用）, id: NGRM, attr: j, width: 210 }

blocks:
  # Each carrier numbers its own bookings.
  bookingKey:
    - { use: carrier, required: true }
    - { use: bookingNumber, required: true }

  bookedVoyage:
    - { use: vessel, required: true }
    - { use: voyage, required: true }
    - { use: loadingPort, name: 積出港コード, required: true }
    - { use: port, key: dischargePort, name: 船卸港コード, id: DPR, required: true }

  # The eleven items that PUR and PUH do not compare with the booking.
  equipmentSettings:
    - { use: flag, key: precooling, name: 冷凍コンテナプレクーリング要表示, id: PREC }
    - { use: temperature, key: highestTemperature, name: 設定温度（上限）, id: TMPH }
    - temperature
    - { use: temperature, key: lowestTemperature, name: 設定温度（下限）, id: TMPL }
    - key: temperatureUnit
      name: 温度単位コード
      id: TMPU
      attr: an
      width: 3
      values:
        CEL: { en: Celsius, ja: 摂氏 }
        FAH: { en: Fahrenheit, ja: 華氏 }
    - { key: ventilation, name: 通風孔, id: VENT, attr: an, width: 3 }
    - { use: flag, key: marinePollutant, name: 海洋汚染物質有表示, id: MPOL }
    - { use: flag, key: limitedQuantity, name: 少量/微量危険物有表示, id: LQTY }
    - imoClass
    - unNumber
    - packingGroup

  bookedEquipment:
    - { use: containerSize, required: true }
    - { use: containerType, required: true }
    - { use: containerCount, required: true }
    - include: equipmentSettings

  bookingDetails:
    - include: bookedVoyage
    - { use: user, key: loadingYard, name: 積出港CYの利用者コード, id: LDCY, required: true }
    - { use: user, key: receiptYard, name: 荷受地CYの利用者コード, id: RCCY }
    - shipperName
    - goods
    - remarks
    - { group: equipment, repeat: 5, min: 1, items: [{ include: bookedEquipment }] }

  booking:
    - include: bookingKey
    - requestNumber
    - include: bookingDetails

rules:
  bookingUnknown:
    item: bookingNumber
    text:
      en: The carrier has no booking of this number. Check both, or have the carrier register it with BKR.
      ja: この船会社に、この番号のブッキングがありません。両方を確認するか、船会社にBKRでの登録を依頼してください。
  bookingCancelled:
    item: bookingNumber
    text:
      en: The booking is cancelled. Ask the carrier for another.
      ja: このブッキングは取り消されています。船会社に別のブッキングを依頼してください。
  loadingPortAbroad:
    item: loadingPort
    text:
      en: The port is not a Japanese one. Send a port code that starts with JP.
      ja: 国内の港ではありません。JPで始まる港コードを入力してください。
  loadingYardNotYard:
    item: loadingYard
    text:
      en: The user is no container yard. Send a user whose role is yard.
      ja: この利用者はCYではありません。業種がCYの利用者コードを入力してください。
  receiptYardNotYard:
    item: receiptYard
    text:
      en: The user is no container yard. Send a user whose role is yard.
      ja: この利用者はCYではありません。業種がCYの利用者コードを入力してください。
  equipmentRepeated:
    item: equipment.containerSize
    text:
      en: An earlier line has this size and type. Send one line for each, with the number of containers.
      ja: 同じサイズとタイプの欄がすでにあります。1つの欄にまとめて本数を入力してください。
