# What the procedures of export clearance share. EDA's table is that of the sixth generation.
items:
  exportDeclarationNumber: { name: 申告等番号, id: ECN, attr: an, width: 11, refersTo: number }
  exportKind:
    name: 申告等種別コード
    id: KIND
    attr: an
    width: 1
    note: { en: "Blank is E.", ja: "空欄はEです。" }
    values:
      E: { en: "export", ja: "輸出申告" }
      R: { en: "re-shipment", ja: "積戻し申告" }
      T: { en: "export by an authorised exporter", ja: "特定輸出申告" }
      N: { en: "export entrusted to an authorised broker", ja: "特定委託輸出申告" }
      M: { en: "export of goods of an authorised manufacturer", ja: "特定製造貨物輸出申告" }
      G: { en: "re-shipment of exhibits", ja: "展示等積戻し申告" }
  exportCondition:
    name: 申告条件コード
    id: COND
    attr: an
    width: 1
    note: { en: "Blank declares at once.", ja: "空欄は即時の申告です。" }
    values:
      X: { en: "declare now, before the carry-in", ja: "搬入前申告" }
      I: { en: "declare at carry-in", ja: "搬入時申告" }
      K: { en: "declare when the office next opens", ja: "開庁時申告" }
      Y: { en: "X when the office next opens", ja: "開庁時の搬入前申告" }

blocks:
  exportingParties:
    - use: trader
      key: exporter
      set:
        code: { name: 輸出者コード, id: EXCD }
        name: { name: 輸出者名, id: EXNM }
        postcode: { id: EXPC }
        prefecture: { id: EXA1 }
        city: { id: EXA2 }
        street: { id: EXA3 }
        building: { id: EXA4 }
        phone: { name: 輸出者電話番号, id: EXTL }
    - { use: procedureAgent, key: agent }

  exportConsignee:
    - { use: partyAbroad, key: consignee, name: 仕向人, id: CNE }
    - { use: country, key: consigneeCountry, name: 仕向人国コード, id: CNCC }

  exportedLot:
    - exportNumber
    - { use: awbNumber, width: 35 }
    - { use: packages, name: 貨物個数, id: PCKS }
    - { use: packageUnit, id: PCKU }
    - { use: grossWeight, name: 貨物重量（グロス）, id: WGHT }
    - { use: weightUnit, name: 重量単位コード }

  exportRoute:
    - { use: port, key: finalDestination, name: 最終仕向地コード, id: FDST }
    - { use: placeName, key: finalDestinationName, name: 最終仕向地名, id: FDSN }
    - { use: shortPort, key: loadingPort, name: 積込港コード, id: LDPT }
    - { key: tradeType, name: 貿易形態別符号, id: TRAD, attr: an, width: 3 }
    - { use: vessel, name: 積載予定船舶コード, id: VSSL }
    - { use: vesselName, name: 積載予定船（機）名, id: VSNM }
    - { use: date, key: departureDate, name: 出港予定年月日, id: DEPD }

  exportLicences:
    - group: licences
      repeat: 15
      items:
        - { key: type, name: 輸出承認証等識別, id: LICT, attr: an, width: 4 }
        - { key: number, name: 輸出承認証番号等, id: "N##", attr: an, width: 20 }

  exportValue:
    - { include: invoiceNumbers, set: { electronicInvoice: { id: IVU } } }
    - { key: terms, name: インボイス価格条件コード, id: TERM, attr: an, width: 3 }
    - {
        use: currency,
        key: invoiceCurrency,
        name: インボイス通貨コード,
        id: IVCU,
        required: true,
        when: { invoiceAmount: filled },
      }
    - { use: amount, key: invoiceAmount, name: インボイス価格, id: IVAM }
    - { key: priceClass, name: インボイス価格区分コード, id: IVCL, attr: an, width: 1 }
    - { use: currency, key: fobCurrency, name: FOB通貨コード, id: FOBC, required: true, when: { fobAmount: filled } }
    - { use: amount, key: fobAmount, name: FOB価格, id: FOBA }

  exportGoods:
    - { use: itemCode, name: 輸出統計品目番号, id: ITEM }
    - { key: naccsDigit, name: NACCS用コード, id: NDIG, attr: an, width: 1 }
    - { key: goods, name: 品名, id: GOOD, attr: an, width: 40 }
    - include: lineQuantities

  exportLine:
    - include: exportGoods
    - { use: amount, key: factor, name: ベーシックプライス按分係数, id: BPFA }
    - { use: currency, key: priceCurrency, name: ベーシックプライス通貨コード, id: BPCU }
    - { use: amount, key: price, name: ベーシックプライス金額, id: BPAM }
    - otherLaws
    - { key: controlSchedule, name: 輸出貿易管理令別表コード, id: CTRL, attr: an, width: 5 }
    - { key: article48, name: 外為法第48条コード, id: FE48, attr: an, width: 1 }
    - { key: dutyRelief, name: 関税減免戻税コード, id: RELF, attr: an, width: 5 }
    - { key: taxExemption, name: 内国消費税免税コード, id: TXEX, attr: an, width: 1 }
    - { key: taxExemptionFlag, name: 内国消費税免税識別, id: TXFL, attr: an, width: 1 }

  # EDA's items 3 to 91.
  exportParticulars:
    - { use: largeOrSmall, id: LORS }
    - { use: exportKind, key: kind }
    - { use: officeType, id: OFTY }
    - { key: cargoType, name: 貨物識別, id: CGTY, attr: an, width: 1 }
    - { key: exporterType, name: 識別符号, id: EXTY, attr: an, width: 1 }
    - { use: customsOffice, name: あて先官署コード }
    - { use: officeSection, key: section, id: SECT }
    - { use: date, key: plannedDate, name: 申告予定年月日, id: PLND }
    - include: exportingParties
    - { use: user, key: intendedDeclarant, name: 申告予定者コード }
    - { use: bondedArea, name: 蔵置場コード }
    - include: exportConsignee
    - { key: witness, name: 検査立会者, id: WITN, attr: an, width: 5 }
    - include: exportedLot
    - marks
    - include: exportRoute
    - { key: containerCount, name: コンテナ扱い本数, id: CNTS, attr: n, width: 3 }
    - { key: surveyMark, name: 税関調査用符号, id: SURV, attr: an, width: 5 }
    - { key: licenceClass, name: 輸出承認証等区分, id: LICC, attr: an, width: 2 }
    - { key: preInspected, name: 事前審査済貨物等識別, id: PREI, attr: an, width: 1 }
    - include: exportLicences
    - include: exportValue
    - { use: amount, key: factorTotal, name: ベーシックプライス合計, id: BPTO }
    - { key: loadingConfirmation, name: 要搭載確認識別, id: LCNF, attr: an, width: 1 }
    - { key: vanningPlaces, name: バンニング場所コード, id: VNCD, attr: an, width: 17, repeat: 5 }
    - group: vanningPlace
      items:
        - { key: name, name: バンニング場所名, id: VNNM, attr: an, width: 70 }
        - { key: prefecture, name: バンニング場所住所1, id: VNA1, attr: an, width: 15 }
        - { key: city, name: バンニング場所住所2, id: VNA2, attr: an, width: 35 }
        - { key: street, name: バンニング場所住所3, id: VNA3, attr: an, width: 35 }
        - { key: building, name: バンニング場所住所4, id: VNA4, attr: an, width: 70 }
    - include: declarationRemarks
    - { use: exportLine, key: lines, repeat: 99, min: 1 }

  exportRegistration:
    - { use: exportDeclarationNumber, key: declarationNumber }
    - include: exportParticulars

  permitChange:
    - key: changeKind
      name: 変更識別コード
      id: CHKD
      attr: an
      width: 1
      required: true
      values:
        S: { en: "the vessel, its port or its departure", ja: "船名・積込港・出港予定日の変更" }
        N: { en: "the quantity and the like", ja: "数量等の変更" }
    - { key: changeReason, name: 変更理由コード, id: CHRS, attr: an, width: 3, required: true }

  # The order is the permit's, as a client reads it. Widths are EDA's where it has the item, and else the project's.
  exportDocument:
    - include: declarationHead
    - {
        key: carriedIn,
        name: 搬入識別,
        attr: an,
        width: 1,
        values: { Y: { en: "the cargo has been carried in", ja: "搬入済み" } },
      }
    - include: exportingParties
    - include: exportConsignee
    - include: declaringBroker
    - include: exportedLot
    - { use: bondedArea, name: 蔵置場コード }
    - include: exportRoute
    - include: exportLicences
    - include: exportValue
    - { use: yen, key: declaredValue, name: 申告価格合計（FOB） }
    - include: ratesOfExchange
    - include: declarationRemarks
    - { key: customsNote, name: 税関通知欄, attr: j, width: 140 }
    - { use: date, key: permitDate, name: 輸出許可年月日 }
    - { use: date, key: examinationEndDate, name: 審査終了年月日 }
    - { key: officeName, name: 税関官署長名, attr: an, width: 35 }
    - { use: date, key: transportStart, name: 保税運送承認期間開始日 }
    - { use: date, key: transportEnd, name: 保税運送承認期間終了日 }
    - group: lines
      repeat: 99
      items:
        - { key: lineNumber, name: 欄番号, attr: n, width: 2 }
        - include: exportGoods
        - { use: yen, key: value, name: 申告価格（FOB） }

rules:
  exportDeclared:
    code: E9101
    item: declarationNumber
    text:
      en: The cargo has been declared for export already. Check the number.
      ja: この貨物は輸出申告済みです。番号を確認してください。
  otherExportWaits:
    code: E9102
    item: declarationNumber
    text:
      en: Another declaration waits to start for this cargo. Declare that one, or correct it with EDA.
      ja: この貨物には自動起動待ちの別の申告があります。そちらを申告するか、EDAで訂正してください。
  noCargoToExport:
    code: E9103
    item: declarationNumber
    text:
      en: The registration names no export cargo that has a record. Register it with ECR or CDB01, and put its number in item 33 by sea or 34 by air.
      ja: 登録内容に、貨物情報のある輸出貨物がありません。ECRまたはCDB01で登録し、その番号を海上は項番33、航空は項番34に入力してください。
  exportValueMissing:
    code: E9104
    item: declarationNumber
    text:
      en: The registration has no value. Give it an invoice price, an FOB price, or a price for each line.
      ja: 登録内容に価格がありません。インボイス価格、FOB価格、または各欄のベーシックプライス金額を入力してください。
  statisticalCodeMissing:
    code: E9105
    item: declarationNumber
    text:
      en: Each line of a large declaration needs its statistical code. Add it to the registration.
      ja: 大額申告では各欄に輸出統計品目番号が必要です。登録内容に追加してください。
  kindUnfitForCargo:
    code: E9106
    item: declarationNumber
    text:
      en: Cargo for re-shipment takes kind R or G, and no other cargo does. Correct the kind.
      ja: 積戻し貨物の種別はRまたはGで、それ以外の貨物には使えません。申告等種別を訂正してください。
  lotNotCarriedIn:
    code: E9107
    item: declarationNumber
    text:
      en: Not all of the cargo is in the declared bonded area, or in areas beside it. Wait for it, or send condition X or I.
      ja: 貨物の全量が搬入されていないか、申告した蔵置場にありません。搬入を待つか、申告条件コードにXまたはIを入力してください。
  lotDetained:
    code: E9108
    item: declarationNumber
    text:
      en: The cargo is held, merged, split or handled by hand, or has an accident. ICG shows which. Clear that first.
      ja: 貨物が差止め中、仕合せ・仕分け済み、手作業移行済み、または事故確認待ちです。ICGで状態を確認し、解消してください。
  othersChangeWaits:
    code: U0041
    source: published
    item: declarationNumber
    text:
      en: Another user's change to this permit awaits approval. Wait for CEE.
      ja: 別の利用者の許可内容変更申請が承認待ちです。CEEを待ってください。
  notEntrusted:
    code: U0042
    source: published
    item: declarationNumber
    text:
      en: The sender is neither the declarant nor entrusted by it. Let the declarant send it, or add the sender to its `entrusts` in the registry.
      ja: 入力者が申告者でもその委託先でもありません。申告者から送信するか、レジストリで申告者の `entrusts` に追加してください。
  notAuthorisedBroker:
    code: U0043
    source: published
    item: declarationNumber
    text:
      en: Only an authorised broker can take over a declaration of kind N. Let the declarant send it, or set `authorisedBroker` on the sender in the registry.
      ja: 種別Nの申告を引き継げるのは認定通関業者だけです。申告者から送信するか、レジストリで入力者に `authorisedBroker` を指定してください。
  othersAuthorisedChangeWaits:
    code: U0044
    source: published
    item: declarationNumber
    text:
      en: Another user's change to this permit awaits approval. Wait for CEE.
      ja: 別の利用者の許可内容変更申請が承認待ちです。CEEを待ってください。
  notEntrustedByAuthorised:
    code: U0045
    source: published
    item: declarationNumber
    text:
      en: The sender is neither the declarant nor entrusted by it. Let the declarant send it, or add the sender to its `entrusts` in the registry.
      ja: 入力者が申告者でもその委託先でもありません。申告者から送信するか、レジストリで申告者の `entrusts` に追加してください。
  notPermitted:
    code: E9109
    item: declarationNumber
    text:
      en: The declaration has no permit. Before the permit, change it with EDA01.
      ja: この申告は許可されていません。許可前の変更はEDA01で行ってください。
  changeAwaitsApproval:
    code: E9110
    item: declarationNumber
    text:
      en: The change has been applied for, and awaits its carry-in or its approval. Wait for that.
      ja: 許可内容変更は申請済みで、搬入または承認を待っています。

outputs:
  exportInputCopy:
    layout: SZZ220
    to: { en: "Sender", ja: "入力者" }
    when: { en: "Always", ja: "常に出力" }
  exportCopy:
    layout: SZZ221
    to: { en: "The declarant, and the customs office", ja: "申告者、あて先税関官署" }
    when:
      {
        en: "The declaration is lodged, changed or given another class",
        ja: "申告、申告変更、または審査区分の変更が行われた場合",
      }
  exportPermitNotice:
    layout: SAE1LF
    to: { en: "The declarant", ja: "申告者" }
    when:
      {
        en: "The examination has ended, the cargo is in, and the office is at work",
        ja: "審査が終了し、貨物が搬入済みで、税関が開庁中の場合",
      }
    deferred: true
  permittedExport:
    layout: SZZ222
    to: { en: "The managers of the bonded areas that hold the cargo", ja: "貨物のある蔵置場の管理者" }
    when: { en: "With a permit, or the approval of a change to it", ja: "許可、または許可内容変更が承認された場合" }
    deferred: true
  exportInspection:
    layout: SZZ223
    to: { en: "The managers of the bonded areas that hold the cargo", ja: "貨物のある蔵置場の管理者" }
    when: { en: "The class is 3, and the cargo is in", ja: "区分3で、貨物が搬入済みの場合" }
    deferred: true
  permitChanged:
    layout: SZZ225
    to: { en: "The applicant, and the declarant", ja: "申請者、申告者" }
    when: { en: "A change to a permit is approved", ja: "許可内容変更が承認された場合" }
    deferred: true
