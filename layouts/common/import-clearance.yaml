# What the procedures of import clearance share. Tables and IDs are those of the sixth generation.
items:
  importKind:
    name: 申告等種別コード
    id: ICB
    attr: an
    width: 1
    values:
      C: { en: "import, self-assessed", ja: "輸入申告（申告納税）" }
      F: { en: "import, assessed by customs", ja: "輸入申告（賦課課税）" }
      Y: { en: "import of small value, free of duty; air only", ja: "輸入申告（少額関税無税）。航空のみ" }
      H: { en: "release declaration", ja: "輸入（引取）申告" }
      N: { en: "release declaration, entrusted", ja: "特例委託輸入（引取）申告" }
      J: { en: "release and special declaration", ja: "輸入（引取・特例）申告" }
      P: { en: "release and special declaration, entrusted", ja: "特例委託輸入（引取・特例）申告" }
      S: { en: "storage", ja: "蔵入承認申請" }
      M: { en: "transfer to a bonded factory", ja: "移入承認申請" }
      A: { en: "entry to an integrated bonded area", ja: "総保入承認申請" }
      G: { en: "exhibition", ja: "展示等申告" }
      K: { en: "import out of storage, self-assessed", ja: "蔵出輸入申告（申告納税）" }
      D: { en: "import out of storage, assessed by customs", ja: "蔵出輸入申告（賦課課税）" }
      U: { en: "import out of a factory, self-assessed", ja: "移出輸入申告（申告納税）" }
      L: { en: "import out of a factory, assessed by customs", ja: "移出輸入申告（賦課課税）" }
      B: { en: "import out of an integrated area, self-assessed", ja: "総保出輸入申告（申告納税）" }
      E: { en: "import out of an integrated area, assessed by customs", ja: "総保出輸入申告（賦課課税）" }
      R: { en: "out of storage, release and special declaration", ja: "蔵出輸入（引取・特例）申告" }
      T: { en: "special declaration, after H, J or R", ja: "特例申告（H、J、Rの後）" }
      V: { en: "special declaration, after N or P", ja: "特例委託特例申告（N、Pの後）" }
  importCargoType:
    name: 申告貨物識別
    id: IC2
    attr: an
    width: 1
    values:
      L: { en: "diplomatic", ja: "外交官貨物" }
      X: { en: "MDA; kind C only", ja: "MDA貨物。種別Cのみ" }
      E: { en: "EMS", ja: "EMS" }
      H: { en: "air mail", ja: "航空郵便物" }
      M: { en: "sea mail", ja: "海上郵便物" }
      U: { en: "SAL", ja: "SAL" }
      S: { en: "air only", ja: "航空のみ" }
      B: { en: "air only", ja: "航空のみ" }
  importCondition:
    name: 申告条件コード
    id: JYO
    attr: an
    width: 1
    note: { en: "Blank declares at once.", ja: "空欄は即時の申告です。" }
    values:
      K: { en: "declare when the office next opens", ja: "開庁時申告" }
      I: { en: "declare at carry-in", ja: "搬入時申告" }
      T: { en: "preliminary; H follows by hand", ja: "予備申告（本申告はHで手動起動）" }
      Z: { en: "preliminary; declare at carry-in", ja: "予備申告（搬入時に本申告を自動起動）" }
      U: { en: "preliminary; declare on the vessel's arrival", ja: "予備申告（到着即時）" }
      G: { en: "preliminary; declare when the manifest is submitted", ja: "予備申告（貨物到着前）" }
      J: { en: "the same as G", ja: "Gと同じ" }
      S: { en: "preliminary; declare at an air cargo collection point", ja: "予備申告（航空貨物の集積場所）" }
      H: { en: "the real declaration after a preliminary one", ja: "本申告" }
  paymentMethod:
    name: 納付方法識別
    id: NOF
    attr: an
    width: 1
    values:
      M: { en: "through the payment network (MPN)", ja: "マルチペイメントネットワーク（MPN）" }
      R: { en: "by real-time direct debit", ja: "リアルタイム口座振替" }
    note: { en: "Blank is direct payment (直納).", ja: "空欄は直納です。" }
  bankAccount:
    name: 口座番号
    id: PF
    attr: an
    width: 14
    pattern: '\d{14}'
    note:
      {
        en: "Send the bank (4 digits), the branch (3) and the account (7, with leading zeros).",
        ja: "銀行コード（4桁）、支店コード（3桁）、口座番号（7桁、前ゼロ埋め）を入力してください。",
      }

blocks:
  importParties:
    - use: trader
      key: importer
      id: IM
      set: { code: { name: 輸入者コード }, name: { name: 輸入者名 }, phone: { name: 輸入者電話番号 } }
    - { use: procedureAgent, key: agent }

  importCounterparts:
    - group: buyer
      items:
        - { key: code, name: 輸入取引者コード, id: NMC, attr: an, width: 17 }
        - { key: name, name: 輸入取引者名, id: NMN, attr: an, width: 70 }
    - { use: partyAbroad, key: consignor, name: 仕出人, id: EP }
    - { use: country, key: consignorCountry, id: EPO }

  importPapers:
    - { use: otherLaws, id: "OL#" }
    - { key: commonNumber, name: 共通管理番号, id: KNO, attr: an, width: 10 }
    - { key: foodCertificate, name: 食品衛生証明識別, id: FD, attr: an, width: 1 }
    - { key: plantCertificate, name: 植物防疫証明識別, id: PL, attr: an, width: 1 }
    - { key: animalCertificate, name: 動物検疫証明識別, id: AN, attr: an, width: 1 }
    - group: licences
      repeat: 10
      items:
        - { key: type, name: 輸入承認証等識別, id: "S##", attr: an, width: 4 }
        - { key: number, name: 輸入承認証番号等, id: "N##", attr: an, width: 20 }

  importValue:
    - include: invoiceNumbers
    - { key: priceClass, name: インボイス価格区分コード, id: IP1, attr: an, width: 1 }
    - { key: terms, name: インボイス価格条件コード, id: IP2, attr: an, width: 3 }
    - {
        use: currency,
        key: invoiceCurrency,
        name: インボイス通貨コード,
        id: IP3,
        required: true,
        when: { invoiceAmount: filled },
      }
    - { use: amount, key: invoiceAmount, name: インボイス価格, id: IP4 }
    - { key: freightClass, name: 運賃区分コード, id: FR1, attr: an, width: 1 }
    - { use: currency, key: freightCurrency, name: 運賃通貨コード, id: FR2, required: true, when: { freight: filled } }
    - { use: amount, key: freight, name: 運賃, id: FR3, width: 16 }
    - { key: insuranceClass, name: 保険区分コード, id: IN1, attr: an, width: 1 }
    - {
        use: currency,
        key: insuranceCurrency,
        name: 保険通貨コード,
        id: IN2,
        required: true,
        when: { insurance: filled },
      }
    - { use: amount, key: insurance, name: 保険金額, id: IN3, width: 14 }
    - { key: openPolicy, name: 包括保険番号, id: IN4, attr: an, width: 8 }
    - { key: valuationClass, name: 評価区分コード, id: VD1, attr: an, width: 1 }
    - { key: blanketValuations, name: 包括評価申告受理番号, id: "VN#", attr: an, width: 12, repeat: 3 }
    - { key: adjustmentClass, name: 評価補正区分コード, id: VL1, attr: an, width: 3 }
    - {
        use: currency,
        key: adjustmentCurrency,
        name: 評価補正基礎額通貨コード,
        id: VL2,
        required: true,
        when: { adjustment: filled },
      }
    - { use: amount, key: adjustment, name: 評価補正基礎額, id: VL3 }
    - { key: adjustmentFormula, name: 評価補正補正式, id: VL4, attr: an, width: 11 }
    - { key: valuationRulings, name: 事前教示（評価）, id: "JKH#", attr: an, width: 7, repeat: 2 }
    - { use: amount, key: factorTotal, name: 課税価格按分係数合計, id: TP }

  importGoods:
    - { use: itemCode, id: CMD, required: true }
    - { key: naccsDigit, name: NACCS用コード, id: CM2, attr: an, width: 1 }
    - { key: goods, name: 品名, id: CMN, attr: an, width: 40 }
    - { use: country, key: origin, name: 原産地コード, id: "OR" }
    - { key: originCertificate, name: 原産地証明書識別, id: ORS, attr: an, width: 4 }
    - include: lineQuantities

  importLine:
    - include: importGoods
    - { key: controlSchedule, name: 輸入貿易管理令別表コード, id: IT, attr: an, width: 4 }
    - { key: storageType, name: 蔵置種別等コード, id: RG, attr: an, width: 1 }
    - { use: amount, key: factor, name: 課税価格按分係数, id: BPR }
    - { key: freightShared, name: 運賃按分識別, id: FRS, attr: an, width: 1 }
    - { use: currency, key: fobCurrency, name: FOB通貨コード, id: FOB }
    - { use: amount, key: customsValue, name: 課税価格, id: DPR }
    - { key: classificationRuling, name: 事前教示（分類）, id: JKB, attr: an, width: 9 }
    - { key: originRuling, name: 事前教示（原産地）, id: JKO, attr: an, width: 7 }
    - { key: dutyRelief, name: 関税減免税コード, id: RE, attr: an, width: 5 }
    - { use: yen, key: dutyReliefAmount, name: 関税減税額, id: REG, width: 11 }
    - group: taxes
      repeat: 6
      items:
        - { key: type, name: 内国消費税等種別コード, id: "TX#", attr: an, width: 10, required: true }
        - { key: relief, name: 内国消費税等減免税コード, id: "TR#", attr: an, width: 3 }
        - { use: yen, key: reliefAmount, name: 内国消費税等減税等額, id: "TG#", width: 11 }

  # IDA's items 3 to 120.
  importParticulars:
    - { use: largeOrSmall, id: LS }
    - { use: importKind, key: kind, required: true }
    - { use: officeType, id: IC1 }
    - { use: importCargoType, key: cargoType }
    - { key: importerType, name: 識別符号, id: SKB, attr: an, width: 1 }
    - { use: customsOffice, name: あて先官署コード, id: CH }
    - { use: officeSection, key: section, id: CHB }
    - { use: customsOffice, key: specialOffice, name: 特例申告あて先官署コード, id: CHH }
    - { use: officeSection, key: specialSection, name: 特例申告あて先部門コード, id: CHT }
    - { use: date, key: plannedDate, name: 申告等予定年月日, id: ICD }
    - include: importParties
    - { use: bondedArea, name: 通関予定蔵置場コード, id: ST, required: true }
    - { key: combined, name: 一括申告等識別, id: IKY, attr: an, width: 1 }
    - { use: user, key: intendedDeclarant, name: 申告等予定者コード, id: ICC }
    - include: importCounterparts
    - { key: witness, name: 検査立会者, id: TTC, attr: an, width: 5 }
    - { use: billNumber, key: billNumbers, name: B/L番号／AWB番号, id: "BL#", repeat: 5, min: 1, unique: true }
    - { use: packages, name: 貨物個数, id: "NO" }
    - { use: packageUnit, id: NOT }
    - { use: grossWeight, name: 貨物重量（グロス）, id: GW }
    - { use: weightUnit, id: GWT }
    - { use: marks, id: MRK }
    - { use: vessel, name: 積載船舶コード, id: VSC }
    - { use: vesselName, name: 積載船（機）名, id: VSN }
    - { use: arrivalDate, id: ARR }
    - { use: shortPort, key: dischargePort, name: 船（取）卸港コード, id: DST }
    - { use: port, key: loadingPlace, name: 積出地コード, id: PSC }
    - { use: placeName, key: loadingPlaceName, name: 積出地名, id: PSN }
    - { key: tradeType, name: 貿易形態別符号, id: BOK, attr: an, width: 3 }
    - { key: containerCount, name: コンテナ扱い本数, id: COC, attr: n, width: 3 }
    - { key: drawback, name: 戻税申告識別, id: RTD, attr: an, width: 1 }
    - { key: controlOrder, name: 輸入貿易管理令第3条等識別, id: WU, attr: an, width: 1 }
    - { key: licenceAttached, name: 輸入承認証添付識別, id: IL, attr: an, width: 1 }
    - { key: contentsCheck, name: 内容点検等結果, id: N4, attr: an, width: 1 }
    - { key: surveyMark, name: 税関調査用符号, id: CI, attr: an, width: 5 }
    - include: importPapers
    - include: importValue
    - { use: date, key: firstStorageDate, name: 最初蔵入等承認年月日, id: ISD }
    - { use: bondedArea, key: storageDestination, name: 蔵入等先保税地域コード, id: SMC }
    - { key: extension, name: 納期限延長コード, id: EN, attr: an, width: 1 }
    - { key: releaseReason, name: BP申請事由コード, id: BP, attr: an, width: 2 }
    - paymentMethod
    - { use: bankAccount, key: account, required: true, when: { paymentMethod: [R] } }
    - { key: securityNumbers, name: 担保登録番号, id: "SC#", attr: an, width: 9, repeat: 2 }
    - include: declarationRemarks
    - { use: importLine, key: lines, repeat: 99, min: 1 }

  importRegistration:
    - { use: clearanceNumber, key: declarationNumber }
    - include: importParticulars

  taxTotals:
    - group: taxes
      repeat: 7
      items:
        - { key: taxCode, name: 税科目コード, attr: an, width: 1 }
        - { key: taxName, name: 税科目名, attr: j, width: 16 }
        - { use: yen, key: total, name: 税額合計 }
        - { key: lineCount, name: 欄数, attr: n, width: 2 }
    - { use: yen, key: taxTotal, name: 納税額合計 }

  # The order is the permit's, as a client reads it. Widths are IDA's where it has the item, and else the project's.
  importDocument:
    - include: declarationHead
    - { use: date, key: plannedDate, name: 申告予定年月日 }
    - {
        key: realDeclaration,
        name: 本申告表示,
        attr: an,
        width: 1,
        values: { "*": { en: "it follows a preliminary declaration", ja: "予備申告後の本申告" } },
      }
    - include: importParties
    - include: importCounterparts
    - include: declaringBroker
    - { use: billNumber, key: billNumbers, name: B/L番号／AWB番号, repeat: 5 }
    - { use: shortPort, key: dischargePort, name: 船（取）卸港コード }
    - { use: port, key: loadingPlace, name: 積出地コード }
    - { use: placeName, key: loadingPlaceName, name: 積出地名 }
    - { use: vessel, name: 積載船舶コード }
    - { use: vesselName, name: 積載船（機）名 }
    - arrivalDate
    - { use: customsOffice, key: storageOffice, name: 蔵置税関官署コード }
    - { use: packages, name: 貨物個数 }
    - packageUnit
    - { use: bondedArea, name: 通関蔵置場コード }
    - { use: grossWeight, name: 貨物重量（グロス） }
    - weightUnit
    - { key: tradeType, name: 貿易形態別符号, attr: an, width: 3 }
    - include: importPapers
    - include: importValue
    - include: taxTotals
    - { use: yen, key: securedAmount, name: 担保額 }
    - include: ratesOfExchange
    - { use: bankAccount, key: account }
    - paymentMethod
    - { key: sheetCount, name: 構成枚数, attr: n, width: 2 }
    - { key: lineCount, name: 構成欄数, attr: n, width: 2 }
    - include: declarationRemarks
    - { key: customsNote, name: 税関通知欄, attr: j, width: 140 }
    - { key: officeName, name: 税関官署長名, attr: an, width: 35 }
    - { use: date, key: permitDate, name: 輸入許可年月日 }
    - { use: date, key: examinationEndDate, name: 審査終了年月日 }
    - group: lines
      repeat: 99
      items:
        - { key: lineNumber, name: 欄番号, attr: n, width: 2 }
        - { key: mergedInto, name: 統合先欄番号, attr: n, width: 2 }
        - include: importGoods
        - { use: yen, key: customsValue, name: 申告価格（CIF） }
        - { use: yen, key: dutyBase, name: 関税課税標準額 }
        - { key: dutyRate, name: 関税率, attr: an, width: 9 }
        - { key: dutyRelief, name: 関税減免税コード, attr: an, width: 5 }
        - { use: yen, key: duty, name: 関税額 }
        - group: taxes
          repeat: 7
          items:
            - { key: type, name: 内国消費税等種別コード, attr: an, width: 10 }
            - { use: yen, key: base, name: 内国消費税等課税標準額 }
            - { key: rate, name: 内国消費税等税率, attr: an, width: 25 }
            - { use: yen, key: amount, name: 内国消費税等税額 }

  taxDemand:
    - { use: clearanceNumber, key: declarationNumber }
    - { use: customsOffice, name: あて先官署コード }
    - { use: user, key: declarant, name: 代理人コード }
    - { key: traderCode, name: 輸入者コード, attr: an, width: 17 }
    - { key: traderName, name: 輸入者名, attr: an, width: 70 }
    - include: taxTotals

rules:
  airOnlyKind:
    code: S9102
    item: kind
    text:
      en: Kind Y is for air cargo. Send C, or 1 as the system identifier.
      ja: 種別Yは航空貨物専用です。Cを入力するか、システム識別を1にしてください。
  cargoTypeNotAllowed:
    code: R9101
    item: cargoType
    text:
      en: X goes with kind C only, and S and B are for air cargo. Correct it.
      ja: Xは種別Cのみ、SとBは航空貨物のみ入力できます。訂正してください。
  notDeferrable:
    code: R9102
    item: [extension, releaseReason]
    text:
      en: Only a self-assessed import can have its payment extended or be released before the permit. Clear both items.
      ja: 納期限延長と許可前引取は、申告納税方式の輸入申告でのみ申請できます。両方を空欄にしてください。
  securityMissing:
    code: R9103
    item: securityNumbers
    text:
      en: An extension or a release before the permit needs security. Send its number.
      ja: 納期限延長または許可前引取には担保が必要です。担保登録番号を入力してください。
  priceMissing:
    code: R9104
    item: invoiceAmount
    text:
      en: The value cannot be worked out. Send the invoice price, or each line's customs value.
      ja: 課税価格を計算できません。インボイス価格、または各欄の課税価格を入力してください。
  adjustmentTooLarge:
    code: R9105
    item: adjustment
    text:
      en: The deduction is more than the price. Correct it.
      ja: 減算額が価格を超えています。訂正してください。
  taxTwice:
    code: R9106
    item: lines.taxes.type
    text:
      en: The line names two types of one tax. Keep one.
      ja: 同じ税科目の種別が1欄に2つあります。どちらか一方にしてください。
  tooManyTaxes:
    code: R9107
    item: lines.taxes.type
    text:
      en: A declaration has room for seven taxes, duty and the local tax among them. Declare some lines separately.
      ja: 1申告の税科目は、関税と地方消費税を含めて7つまでです。申告を分けてください。
  notFreeOfDuty:
    code: R9108
    item: kind
    text:
      en: Kind Y is for goods of small value that bear no duty. Send C.
      ja: 種別Yは関税が無税の少額貨物専用です。Cを入力してください。
  taxTypeUnknown:
    code: E9101
    item: lines.taxes.type
    text:
      en: No such tax is in force on the day of declaration. Send F2 or F3, or add the type under `internalTaxes` in the registry.
      ja: 申告日に適用される税種別ではありません。F2かF3を入力するか、レジストリの `internalTaxes` に追加してください。
  taxPaid:
    code: E9102
    item: declarationNumber
    text:
      en: The tax has been paid or secured already. Check the number.
      ja: 納付済み、または担保の引落し済みです。番号を確認してください。
  nothingToPayThisWay:
    code: E9103
    item: declarationNumber
    text:
      en: No payment by this method is due. Tax falls due when the examination has ended, and IID shows the method.
      ja: この方法で納付する税額はありません。納付は審査終了後に行います。納付方法はIIDで確認できます。
  cargoDetained:
    code: E9104
    item: declarationNumber
    text:
      en: The cargo is held, split, recounted, out of its bonded area or decided by hand. ICG shows which. Clear that first, or change the declaration.
      ja: 貨物が差止め中、仕分け済み、個数訂正済み、保税地域外、または手作業で処理済みです。ICGで状態を確認して解消するか、申告を変更してください。
  importDeclared:
    code: E9002
    item: declarationNumber
    text:
      en: The B/L has been declared for import already. Check the number.
      ja: このB/Lは輸入申告済みです。番号を確認してください。
  otherDeclarationWaits:
    code: E9003
    item: declarationNumber
    text:
      en: Another declaration waits for this B/L. Declare, correct or change that one.
      ja: このB/Lには別の申告が登録されています。そちらを申告するか、訂正または変更してください。
  noCargoToDeclare:
    code: E9004
    item: declarationNumber
    text:
      en: The B/L or AWB has no current cargo record. Check it, or make a preliminary declaration for cargo that is yet to come. At a place outside the system, send SCR first.
      ja: B/LまたはAWBの貨物情報がありません。番号を確認してください。未到着の貨物は予備申告ができます。システム不参加の蔵置場では、先にSCRを行ってください。
  notInDeclaredArea:
    code: E9006
    item: declarationNumber
    text:
      en: The cargo is not in the declared bonded area. Wait for it, or send a condition.
      ja: 貨物が申告した保税地域に搬入されていません。搬入を待つか、申告条件コードを入力してください。
  hasImportPermit:
    code: E9008
    item: declarationNumber
    text:
      en: The cargo has its import permit already. Check the B/L.
      ja: この貨物は輸入許可済みです。B/L番号を確認してください。
  declaredAsParts:
    code: E9013
    item: declarationNumber
    text:
      en: The cargo has been sorted into houses or split. Declare those instead.
      ja: この貨物は混載仕分済または仕分け済みです。ハウスB/Lまたは仕分後の番号で申告してください。
  notApprovedForStorage:
    code: E9014
    item: declarationNumber
    text:
      en: The cargo lacks the approval for the storage, factory or area that this kind takes it out of. Check the kind.
      ja: この種別に対応する蔵入・移入・総保入の承認がありません。申告等種別を確認してください。
  leftOrdinaryBond:
    code: E9015
    item: declarationNumber
    text:
      en: Customs has approved or decided something else for this cargo, which ICG shows. Stored goods are imported with kind K, U or B.
      ja: この貨物には別の許可・承認等があります（ICGで確認できます）。蔵入等承認済みの貨物は種別K、U、Bで申告してください。
  inTransport:
    code: E9016
    item: declarationNumber
    text:
      en: The cargo is declared for a bonded transport. Declare it where it arrives, or cancel the transport.
      ja: この貨物は保税運送申告済みです。到着地で申告するか、運送を取り消してください。
  arrivalDateDiffers:
    text:
      en: By air, the arrival date must be the cargo record's. Correct it in the registration, or leave it blank.
      ja: 航空貨物の入港年月日は貨物情報と一致する必要があります。事項登録で訂正するか、空欄にしてください。
  commonNumberLapsed:
    item: commonNumber
    text:
      en: The common number has lapsed, or belongs to another declaration, B/L or importer. Leave it blank to get a new one.
      ja: 共通管理番号が失効しているか、別の申告・B/L・輸入者のものです。空欄にすると新しい番号が払い出されます。

outputs:
  importInputCopy:
    layout: SZZ202
    to: { en: "Sender", ja: "入力者" }
    when: { en: "It is registered in the full table", ja: "現行の項目表で登録された場合" }
  importCopy:
    layout: SZZ203
    to: { en: "The declarant, and the customs office", ja: "申告者、あて先税関官署" }
    when:
      {
        en: "The declaration is lodged, changed or given another class",
        ja: "申告、申告変更、または審査区分の変更が行われた場合",
      }
  importInspection:
    layout: SAD488
    to: { en: "The manager of the bonded area", ja: "蔵置場の管理者" }
    when: { en: "A real declaration is of class 3", ja: "本申告が区分3になった場合" }
    deferred: true
  importPermitNotice:
    layout: SAD1AG
    to: { en: "The declarant", ja: "申告者" }
    when:
      {
        en: "The examination has ended, the tax is paid or secured, and the office is at work",
        ja: "審査が終了し、納付または担保の引落しが済み、税関が開庁中の場合",
      }
    deferred: true
  importApproval:
    layout: SZZ204
    to: { en: "The declarant", ja: "申告者" }
    when:
      {
        en: "The same for a storage kind, or a release before the permit",
        ja: "同じ条件で、蔵入等または許可前引取が承認された場合",
      }
    deferred: true
  permittedImport:
    layout: SAD431
    to: { en: "The manager of the bonded area", ja: "蔵置場の管理者" }
    when: { en: "With a permit or an approval", ja: "許可・承認された場合" }
    deferred: true
  paymentSlip:
    layout: SAF001
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "Tax falls due, to be paid directly", ja: "直納による納付が必要になった場合" }
    deferred: true
  paymentNumber:
    layout: SAF002
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "Tax falls due, to be paid through MPN", ja: "MPNによる納付が必要になった場合" }
    deferred: true
  accountUnusable:
    layout: SAF021
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "A direct debit fails", ja: "口座振替ができなかった場合" }
    deferred: true
  securityTooLow:
    layout: SAF022
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "The security does not cover the tax", ja: "担保が不足している場合" }
    deferred: true
