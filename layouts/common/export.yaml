# Export cargo, from its shipping instruction to its carry-in.
items:
  exportNumber: { name: 輸出管理番号, id: EKN, attr: an, width: 35, refersTo: bill, format: identifier }
  instructionNumber: { name: N-S/I番号, id: SIB, attr: an, width: 35, refersTo: number }
  reshipmentFlag:
    name: 積戻し貨物識別
    id: RSHP
    attr: an
    width: 1
    values:
      R: { en: re-shipment, ja: 積戻し }
  exportCarryOutNumber: { name: 搬出番号, attr: an, width: 11 }

blocks:
  exportParties:
    - { key: exporterCode, name: 輸出者コード, id: EXCD, attr: an, width: 17 }
    - { key: exporterName, name: 輸出者名, id: EXNM, attr: an, width: 70 }
    - { use: user, key: declarant, name: 申告予定者コード, id: CBC }

  plannedVoyage:
    - carrier
    - bookingNumber
    - { use: vessel, name: 積載予定船舶コード }
    - voyage
    - { use: loadingPort, name: 積出港コード }
    - { use: port, key: dischargePort, name: 船卸港コード, id: DPR }
    - { use: date, key: departureDate, name: 出港予定年月日, id: ETDD }

  carryInPlan:
    - { use: date, key: plannedCarryInDate, name: 搬入予定年月日, id: PLND }
    - { use: bondedArea, key: plannedAreas, name: 搬入予定先コード, id: PLNA, repeat: 5, unique: true }

  # The order of the first five is that of SIR's result codes.
  shippingInstruction:
    - { use: user, key: declarant, name: 申告予定者コード, id: CBC, codes: { table: S0005 } }
    - { use: user, key: notifiedUser, name: 通知先コード, id: NTC, codes: { table: S0006 } }
    - { use: bookingNumber, codes: { characters: S0007 } }
    - { use: user, key: forwarder, name: 海貨業者コード, id: FWD, codes: { table: S0008 } }
    - { use: count, key: billCount, name: B/L発行枚数, id: BLC, width: 2, codes: { number: S0009 } }
    - { include: exportParties, omit: [declarant] }
    - { include: plannedVoyage, omit: [bookingNumber] }
    - include: goodsDescription
    - remarks

  # The totals come first, and then what has been carried into the one area.
  lotCorrection:
    - { use: exportNumber, required: true }
    - { use: bondedArea, note: { en: "If blank, the sender's own.", ja: 空欄の場合は入力者の保税地域です。 } }
    - key: reason
      name: 訂正理由コード
      id: RSN
      attr: an
      width: 3
      values:
        MIS: { en: mistyped, ja: 入力誤り }
        QTY: { en: the quantity that arrived differs, ja: 到着した数量の相違 }
        DOC: { en: the documents have changed, ja: 書類の変更 }
        OTH: { en: other, ja: その他 }
    - include: goodsDescription
    - { use: carriedInFigures, key: carriedIn, name: 搬入, id: IN }
    - carryInDate
    - carryInTime
    - include: exportParties
    - include: plannedVoyage
    - remarks

  carriedInFigures:
    - { use: packages, id: PC, required: true }
    - { use: grossWeight, name: 重量, id: WT }
    - { use: volume, id: VL }

  lotQuantities:
    - exportNumber
    - goods
    - packages
    - packageUnit
    - grossWeight
    - weightUnit

rules:
  exportCargoUnknown:
    text:
      en: No export cargo has this number. Check it, or register the cargo with ECR.
      ja: この輸出管理番号の貨物情報がありません。番号を確認するか、ECRで貨物を登録してください。
  instructionUnknown:
    item: instructionNumber
    text:
      en: No shipping instruction has this number. Send the one from SIR's notice.
      ja: このN-S/I番号の船積指図書情報がありません。SIRの処理結果通知にある番号を入力してください。
  notInstructed:
    item: instructionNumber
    text:
      en: The shipping instruction does not name the sender. Have its registrant add the sender with SIR.
      ja: 入力者はこの船積指図書情報の関係者ではありません。登録者にSIRで入力者を追加してもらってください。
  otherLotRegistrant:
    item: exportNumber
    text:
      en: Another user registered this cargo. Let that user change it.
      ja: この貨物はほかの利用者が登録したものです。登録した利用者が訂正または削除してください。
  lotCarriedIn:
    item: exportNumber
    text:
      en: The cargo has been carried in or vanned. Let its keeper correct it with BIF, or cancel the vanning with VAC.
      ja: この貨物は搬入済み、またはバンニング済みです。蔵置場がBIFで訂正するか、VACでバンニングを取り消してください。
  lotDeclared:
    item: exportNumber
    text:
      en: The cargo has been declared, so this can no longer be done. Ask customs.
      ja: この貨物は輸出申告済みのため、この処理は行えません。税関に相談してください。
  notKeeper:
    item: bondedArea
    text:
      en: The sender neither manages this place nor may use it. Let its manager or a proxy send this.
      ja: 入力者はこの保税地域の管理者でも代行入力者でもありません。管理者または代行入力者が送信してください。
  carryInNotInPastYear:
    item: carryInDate
    text:
      en: The carry-in lies in the future, or more than a year back. Correct the date.
      ja: 搬入年月日が未来の日付か、1年より前の日付です。日付を訂正してください。
  lotNotInArea:
    item: exportNumber
    text:
      en: None of the cargo lies in this bonded area. Before carry-in, correct it with ECR or RCR.
      ja: この貨物はこの保税地域に蔵置されていません。搬入前の訂正はECRまたはRCRで行ってください。

outputs:
  expectedLot:
    layout: SZZ664
    to:
      {
        en: "The managers of the planned areas, former ones included",
        ja: 搬入予定先の管理者（訂正前の予定先を含みます）,
      }
    when: { en: A planned area takes part in the system, ja: 搬入予定先がシステム参加保税地域の場合 }
