# What the procedures that show, correct and cancel cargo records share.
items:
  cargoStatus:
    name: 貨物状況
    attr: an
    width: 3
    values: { NON: not carried in (未搬入), BND: in storage (蔵置中), END: ended (削除表示設定) }
  cargoKind: { name: 貨物種別, attr: an, width: 1, values: { I: import, T: temporarily landed, E: export } }
  stateInWords: { name: 状態, attr: an, width: 35, note: "In words, such as ON HOLD or IMPORT PERMIT." }
  cargoSection:
    name: 指定情報
    id: SECT
    attr: an
    width: 3
    values:
      SMR: summary (概要情報)
      TTL: all (全体情報)
      SHP: consignor and consignee (荷送受人情報)
      BND: storage (入出庫管理情報)
      TRN: carry-in and carry-out (搬出入情報)
      DIT: declarations (輸出入申告関連情報)
      OLT: bonded transport (保税運送関連情報)
      DCL: permits (輸出入許可情報)
      VAN: containers (コンテナ貨物情報)
      FTM: free time (フリータイム情報)
      DMG: accidents (事故情報)
  storagePermitNumber: { name: 他所蔵置許可申請番号, id: TNO, attr: an, width: 11 }

blocks:
  # Every section of ICG starts with these.
  cargoSummary:
    - resultCode
    - { use: cargoSection, key: section }
    - billNumber
    - { use: cargoStatus, key: status }
    - cargoKind
    - bondedArea
    - carryInDate
    - carryInTime
    - goods
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - volume
    - volumeUnit

  # SAI and ICG keep the width that names had before the registering procedures went down to 70.
  wideParties:
    - { use: party, key: consignor, name: 荷送人, id: CZ, set: &wideName { name: { width: 175 } } }
    - { use: party, key: consignee, name: 荷受人, id: CN, set: *wideName }
    - { use: party, key: notifyParties, name: 着荷通知先, id: NP, repeat: 2, set: *wideName }

  partiesInBrief:
    - {
        use: party,
        key: consignor,
        name: 荷送人,
        set: *wideName,
        omit: &partyDetails [street1, street2, city, region, postcode, country, phone],
      }
    - { use: party, key: consignee, name: 荷受人, set: *wideName, omit: *partyDetails }
    - { use: party, key: notifyParties, name: 着荷通知先, repeat: 2, set: *wideName, omit: *partyDetails }

  # A declaration, a permit or another state of cargo.
  cargoState:
    - { use: stateInWords, key: state }
    - { use: date, key: date, name: 登録年月日 }
    - permitNumber

  cargoCorrection:
    - include: correctionBeforeParties
    - include: wideParties
    - include: correctionAfterParties

  correctionBeforeParties:
    - { use: billNumber, required: true, codes: { missing: S0001 } }
    - key: reason
      name: 訂正理由コード
      id: RSN
      attr: an
      width: 3
      required: true
      values: { MIS: mistyped, QTY: the quantity that arrived differs, DOC: the documents have changed, OTH: other }
      codes: { missing: S0002, value: S0003 }
    - { use: outsideApproval, key: approvals, name: 保税運送承認番号等, repeat: 30, codes: { format: S0004 } }
    - { use: carryInDate, required: true, when: { carryInTime: filled }, codes: { number: S0006, format: S0006 } }
    - { use: carryInTime, codes: { number: S0009, format: S0009 } }
    - vessel
    - { use: vesselName, codes: { characters: S0011 } }
    - { use: dischargePort, codes: { table: S0012 } }
    - arrivalDate
    - { include: destinations, set: { deliveryPlace: { table: "" }, finalDestination: { table: "" } } }

  correctionAfterParties:
    - include: goodsDescription
    - otherLaws
    - remarks
    - group: renumberings
      repeat: 20
      items:
        - { use: containerNumber, required: true, unique: true }
        - { use: containerNumber, key: newContainerNumber, name: 訂正後コンテナ番号, id: NCNO, required: true }

  storageApplication:
    - { use: storagePermitNumber, key: permitNumber }
    - customsOffice
    - { use: user, key: applicant, name: 申請者コード }
    - bondedArea
    - billNumber
    - { use: date, key: date, name: 処理年月日 }

rules:
  keptByAnother:
    item: billNumber
    text: The cargo lies in a place that the sender neither manages nor may use. Let its keeper send this.
  notInStorage:
    item: billNumber
    text: The cargo is in no bonded area. Before carry-in, correct its manifest entry or its house B/L.
  outOfBond:
    item: billNumber
    text: Customs has given a permit or a like approval for the cargo, so its record is fixed. Ask customs.
  otherCarryInRegistrant: { item: billNumber, text: Another user registered this carry-in. Let that user cancel it. }
  notFromOutside: { item: billNumber, text: "The B/L was not registered with BIB, CYB or CYD. Check its number." }
  tooLateToCancelCarryIn:
    item: billNumber
    text: The three days for a cancellation, without Sundays and holidays, are over. Ask customs.
  cargoBuiltOn:
    item: billNumber
    text: A later procedure, such as a declaration, has used the cargo. Cancel that first, or ask customs.
  placeHasManager:
    item: bondedArea
    text: The place takes part in the system, so it needs no permit. Name one without a `manager` in the registry.

outputs:
  pendingCorrection: { layout: SZZ449, to: Customs over the bonded area }
