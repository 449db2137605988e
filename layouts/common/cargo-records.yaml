# What the procedures that show, correct and cancel cargo records share.
items:
  cargoStatus:
    name: 貨物状況
    attr: an
    width: 3
    values:
      NON: { en: not carried in (未搬入), ja: 未搬入 }
      BND: { en: in storage (蔵置中), ja: 蔵置中 }
      END: { en: ended (削除表示設定), ja: 削除表示設定 }
  cargoKind:
    name: 貨物種別
    attr: an
    width: 1
    values:
      I: { en: import, ja: 輸入 }
      T: { en: temporarily landed, ja: 仮陸揚 }
      E: { en: export, ja: 輸出 }
  stateInWords:
    name: 状態
    attr: an
    width: 35
    note:
      en: In words, such as ON HOLD or IMPORT PERMIT.
      ja: ON HOLD、IMPORT PERMITなどの英単語で表します。
  cargoSection:
    name: 指定情報
    id: SECT
    attr: an
    width: 3
    values:
      SMR: { en: summary (概要情報), ja: 概要情報 }
      TTL: { en: all (全体情報), ja: 全体情報 }
      SHP: { en: consignor and consignee (荷送受人情報), ja: 荷送受人情報 }
      BND: { en: storage (入出庫管理情報), ja: 入出庫管理情報 }
      TRN: { en: carry-in and carry-out (搬出入情報), ja: 搬出入情報 }
      DIT: { en: declarations (輸出入申告関連情報), ja: 輸出入申告関連情報 }
      OLT: { en: bonded transport (保税運送関連情報), ja: 保税運送関連情報 }
      DCL: { en: permits (輸出入許可情報), ja: 輸出入許可情報 }
      VAN: { en: containers (コンテナ貨物情報), ja: コンテナ貨物情報 }
      FTM: { en: free time (フリータイム情報), ja: フリータイム情報 }
      DMG: { en: accidents (事故情報), ja: 事故情報 }
      EXP: { en: export lot, ja: 輸出貨物情報 }
  storagePermitNumber: { name: 他所蔵置許可申請番号, id: TNO, attr: an, width: 11, refersTo: number }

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
      values:
        MIS: { en: mistyped, ja: 入力誤り }
        QTY: { en: the quantity that arrived differs, ja: 到着数量の相違 }
        DOC: { en: the documents have changed, ja: 書類の変更 }
        OTH: { en: other, ja: その他 }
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
    text:
      en: The cargo lies in a place that the sender neither manages nor may use. Let its keeper send this.
      ja: 貨物は、入力者が管理も利用もできない場所にあります。蔵置している利用者から送信してください。
  notInStorage:
    item: billNumber
    text:
      en: The cargo is in no bonded area. Before carry-in, correct its manifest entry or its house B/L.
      ja: この貨物は保税地域に蔵置されていません。搬入前は、積荷目録かハウスB/Lの側で訂正してください。
  outOfBond:
    item: billNumber
    text:
      en: Customs has given a permit or a like approval for the cargo, so its record is fixed. Ask customs.
      ja: 税関の許可や承認を受けた貨物のため、貨物情報は変更できません。税関に相談してください。
  otherCarryInRegistrant:
    item: billNumber
    text:
      en: Another user registered this carry-in. Let that user cancel it.
      ja: この搬入は別の利用者が登録しました。その利用者から取り消してください。
  notFromOutside:
    item: billNumber
    text:
      en: The B/L was not registered with BIB, BIE, CYB or CYD. Check its number.
      ja: このB/LはBIB、BIE、CYB、CYDで登録されたものではありません。番号を確認してください。
  tooLateToCancelCarryIn:
    item: billNumber
    text:
      en: The three days for a cancellation, without Sundays and holidays, are over. Ask customs.
      ja: 取消しができる3日間（日曜日と祝日を除く）を過ぎています。税関に相談してください。
  cargoBuiltOn:
    item: billNumber
    text:
      en: A later procedure, such as a declaration, has used the cargo. Cancel that first, or ask customs.
      ja: この貨物には申告などの後続業務が行われています。先にそれを取り消すか、税関に相談してください。
  placeHasManager:
    item: bondedArea
    text:
      en: The place takes part in the system, so it needs no permit. Name one without a `manager` in the registry.
      ja: この場所はシステムに参加しているため、許可は要りません。レジストリで `manager` のない場所を入力してください。

outputs:
  pendingCorrection:
    layout: SZZ449
    to: { en: Customs over the bonded area, ja: 保税地域を管轄する税関 }
