# What import and export declarations share. Item names and widths are those of the sixth generation's tables.
items:
  clearanceNumber: { name: 申告等番号, id: ICN, attr: an, width: 11, refersTo: number }
  largeOrSmall:
    name: 大額・少額識別
    attr: an
    width: 1
    values:
      L: { en: "large value", ja: "大額" }
      S: { en: "small value: every line is under 201,000 yen", ja: "少額（すべての欄が201,000円未満）" }
  officeType:
    name: 申告先種別コード
    attr: an
    width: 1
    values:
      R: { en: "urgent", ja: "緊急通関貨物" }
      T: { en: "special", ja: "特別通関貨物" }
      Y: { en: "lodged away from the cargo", ja: "横持ち" }
      K: { en: "lodged away from the cargo, and urgent", ja: "横持ち（緊急通関貨物）" }
      E: { en: "at a freely chosen office, and urgent", ja: "申告官署の自由化（緊急通関貨物）" }
  examinationClass:
    name: 審査検査区分識別
    id: CLAS
    attr: an
    width: 4
    note:
      en: 1 is simple, 2 an examination of the papers, 3 an inspection. Y follows 1 when papers must still be handed in.
      ja: 1は簡易審査、2は書類審査、3は検査です。書類の提出が必要な場合は1の後にYが付きます。
  clearanceState:
    name: 申告状態
    id: STAT
    attr: an
    width: 1
    values:
      R: { en: "registered, or waiting to start", ja: "事項登録済み（自動起動待ちを含む）" }
      Y: { en: "preliminary", ja: "予備申告済み" }
      D: { en: "declared", ja: "申告済み" }
      B: { en: "released before the permit", ja: "許可前引取承認済み" }
      P: { en: "permitted or approved", ja: "許可・承認済み" }
      T: { en: "special declaration made", ja: "特例申告済み" }
      X: { en: "withdrawn", ja: "撤回済み" }
  officeSection: { name: あて先部門コード, attr: an, width: 2 }
  shortPort:
    {
      name: 港コード,
      attr: an,
      width: 3,
      note: { en: "The UN/LOCODE without JP, such as TYO.", ja: "国連LOCODEからJPを除いた3桁です（例: TYO）。" },
    }
  currency: { name: 通貨コード, attr: an, width: 3, table: currencies }
  amount: { name: 金額, attr: n, width: 18, decimals: 2 }
  yen: { name: 金額, attr: n, width: 13 }
  itemCode: { name: 品目コード, attr: an, width: 9 }
  spare: { name: 予備, id: SPAR, attr: an, width: 1 }

blocks:
  trader:
    - { key: code, name: コード, id: C, attr: an, width: 17 }
    - { key: name, name: 名, id: "N", attr: an, width: 70 }
    - { key: postcode, name: 郵便番号, id: "Y", attr: an, width: 7 }
    - { key: prefecture, name: 住所1（都道府県）, id: A, attr: an, width: 15 }
    - { key: city, name: 住所2（市区町村）, id: A2, attr: an, width: 35 }
    - { key: street, name: 住所3（町域名・番地）, id: A3, attr: an, width: 35 }
    - { key: building, name: 住所4（ビル名ほか）, id: A4, attr: an, width: 70 }
    - { key: phone, name: 電話番号, id: T, attr: an, width: 11 }

  procedureAgent:
    - { key: code, name: 税関事務管理人コード, id: ZJY, attr: an, width: 17 }
    - { key: receiptNumber, name: 税関事務管理人受理番号, id: ZJJ, attr: an, width: 10 }
    - { key: name, name: 税関事務管理人名, id: ZJN, attr: an, width: 70 }

  partyAbroad:
    - { key: code, name: コード, id: C, attr: an, width: 12 }
    - { key: name, name: 名, id: "N", attr: an, width: 70 }
    - { key: street1, name: 住所1, id: A, attr: an, width: 35 }
    - { key: street2, name: 住所2, id: "2", attr: an, width: 35 }
    - { key: city, name: 住所3, id: "3", attr: an, width: 35 }
    - { key: region, name: 住所4, id: "4", attr: an, width: 35 }
    - { key: postcode, name: 郵便番号, id: "Y", attr: an, width: 9 }

  invoiceNumbers:
    - { key: invoiceType, name: インボイス識別, id: IV1, attr: an, width: 1 }
    - { key: electronicInvoice, name: 電子インボイス受付番号, id: IV2, attr: an, width: 10 }
    - { key: invoiceNumber, name: インボイス番号, id: IV3, attr: an, width: 35 }

  lineQuantities:
    - { key: quantity1, name: 数量（1）, id: QN1, attr: n, width: 12, decimals: 2 }
    - { key: unit1, name: 数量単位コード（1）, id: QT1, attr: an, width: 4 }
    - { key: quantity2, name: 数量（2）, id: QN2, attr: n, width: 12, decimals: 2 }
    - { key: unit2, name: 数量単位コード（2）, id: QT2, attr: an, width: 4 }

  declarationRemarks:
    - { key: customsRemarks, name: 記事（税関用）, id: NT1, attr: j, width: 140 }
    - { key: brokerRemarks, name: 記事（通関業者用）, id: NT2, attr: j, width: 70 }
    - { key: ownerRemarks, name: 記事（荷主用）, id: NT3, attr: j, width: 70 }
    - { key: ownerSection, name: 荷主セクションコード, id: NSC, attr: an, width: 20 }
    - { key: ownerReference, name: 荷主リファレンスナンバー, id: NRN, attr: an, width: 35 }
    - { use: reference, name: 社内整理用番号, id: REF }

  # What every copy and permit starts with.
  declarationHead:
    - { key: mainItemCode, name: 代表税番, attr: an, width: 4 }
    - { key: kind, name: 申告等種別コード, attr: an, width: 1 }
    - examinationClass
    - { use: customsOffice, name: あて先官署コード }
    - { use: officeSection, key: section }
    - { use: date, key: declarationDate, name: 申告年月日 }
    - { use: clearanceNumber, key: declarationNumber }
    - { key: condition, name: 申告条件コード, attr: an, width: 1 }

  declaringBroker:
    - { use: user, key: declarant, name: 代理人コード }
    - { key: declarantName, name: 代理人名, attr: an, width: 70 }
    - { key: specialist, name: 通関士コード, attr: an, width: 8 }
    - { key: witness, name: 検査立会者, attr: an, width: 5 }

  ratesOfExchange:
    - group: exchangeRates
      repeat: 3
      items:
        - { use: currency, name: 通貨レート通貨コード }
        - { key: yen, name: 通貨レート, attr: n, width: 12, decimals: 6 }

  # What the keeper of the cargo is told of a declaration.
  declaredCargo:
    - { use: clearanceNumber, key: declarationNumber }
    - { key: kind, name: 申告等種別コード, attr: an, width: 1 }
    - examinationClass
    - { use: customsOffice, name: あて先官署コード }
    - { use: date, key: permitDate, name: 許可年月日 }
    - { use: user, key: declarant, name: 代理人コード }
    - { key: traderName, name: 輸出入者名, attr: an, width: 70 }
    - bondedArea
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - { key: goods, name: 代表品名, attr: an, width: 40 }

  declarationProgress:
    - { use: clearanceState, key: state }
    - { use: user, key: registrant, name: 事項登録者コード }
    - { use: clearanceNumber, key: changeNumber, name: 変更事項登録中の申告等番号 }

rules:
  noSuchDeclaration:
    item: declarationNumber
    text:
      en: No declaration has this number. Send the one that the registration gave. IDA or EDA makes the record.
      ja: この番号の申告はありません。事項登録で払い出された番号を入力してください。この情報はIDA、EDAで登録されます。
  notRegistrant:
    item: declarationNumber
    text:
      en: The sender is not the registrant, the intended declarant or a user that either entrusts. Let one of them send it.
      ja: 入力者が事項登録者、申告予定者、またはその委託先ではありません。いずれかの利用者から送信してください。
  notLodger:
    item: declarationNumber
    text:
      en: Another user has lodged this declaration. Let that user send it.
      ja: この申告は別の利用者が行っています。申告者から送信してください。
  notOpenToSender:
    item: declarationNumber
    text:
      en: The declaration is not open to the sender. Its declarant can name the sender as witness, or under `entrusts` in the registry.
      ja: この申告は入力者に開示されていません。申告者が検査立会者に指定するか、レジストリの `entrusts` に追加してください。
  notDecidingOffice:
    item: declarationNumber
    text:
      en: The declaration went to another customs office. Let its user send this.
      ja: この申告のあて先は別の税関官署です。その官署の利用者から送信してください。
  noSpecialist:
    text:
      en: The ID number is not a customs specialist's. Send it under one listed in the user's `specialists`, or have that specialist send CCA first.
      ja: 識別番号が通関士のものではありません。利用者の `specialists` にある識別番号で送信するか、先に通関士がCCAを行ってください。
  lodgedAlready:
    item: declarationNumber
    text:
      en: The declaration has been lodged. Until its permit, change it with IDA01 or EDA01.
      ja: この申告は申告済みです。許可前の変更はIDA01またはEDA01で行ってください。
  startCancelled:
    item: declarationNumber
    text:
      en: The correction has cancelled the automatic start. Send IDC or EDC again.
      ja: 訂正により、自動起動の登録を取り消しました。IDCまたはEDCを再度送信してください。
  notWithdrawn:
    item: declarationNumber
    text:
      en: The declaration has not been withdrawn, so there is nothing to cancel. Check the number.
      ja: この申告は撤回されていないため、取り消せません。番号を確認してください。
  notLodged:
    item: declarationNumber
    text:
      en: The declaration has not been lodged. Send IDC or EDC first, or correct the registration with IDA or EDA.
      ja: まだ申告されていません。先にIDCまたはEDCを行ってください。登録内容の訂正はIDAまたはEDAで行えます。
  permittedAlready:
    item: declarationNumber
    text:
      en: The declaration has been permitted or approved already. Check the number.
      ja: この申告は許可・承認済みです。番号を確認してください。
  declarationVoid:
    item: declarationNumber
    text:
      en: Customs has recorded the withdrawal of this declaration. Register a new one.
      ja: この申告は撤回されています。新たに事項登録を行ってください。
  changesUsedUp:
    item: declarationNumber
    text:
      en: The declaration has been changed nine times, and its number has no further branch. Ask customs to withdraw it, and register a new one.
      ja: 変更は9回までで、枝番が残っていません。税関に撤回を依頼し、新たに事項登録を行ってください。
  noChangeRegistered:
    item: declarationNumber
    text:
      en: No change waits to be lodged. Register one first.
      ja: 登録済みの変更事項がありません。先に変更事項登録を行ってください。
  examinationEnded:
    item: declarationNumber
    text:
      en: The examination has ended already. Check the number.
      ja: 審査は終了しています。番号を確認してください。
  kindCannotChange:
    item: kind
    text:
      en: The declaration cannot become one of this kind. Keep its kind.
      ja: この申告等種別には変更できません。元の種別を入力してください。
  noExchangeRate:
    text:
      en: A currency has no exchange rate for the day of declaration. Correct it, or add it under `exchangeRates` in the registry.
      ja: 申告日に適用される換算レートがない通貨があります。通貨を訂正するか、レジストリの `exchangeRates` に追加してください。
  tooManyCurrencies:
    text:
      en: A declaration can use three foreign currencies. Convert the other amounts to yen.
      ja: 1申告で使用できる外貨は3種類までです。それ以外の金額は円に換算してください。
  ratesChanged:
    item: declarationNumber
    text:
      en: A rate for the day of declaration is not the one that the registration used. Register it again, with that day as the planned date. Once it is lodged, register a change.
      ja: 申告日の税率または換算レートが事項登録時と異なります。申告予定年月日をその日にして事項登録をやり直してください。申告後は変更事項登録を行ってください。
  shareUnknown:
    text:
      en: The line's share of the value cannot be told. Give it a factor or an amount of its own.
      ja: この欄の価格を按分できません。按分係数または欄の金額を入力してください。
  sharesExceedTotal:
    text:
      en: The lines' factors or amounts add up to more than their total. Correct them, or the total.
      ja: 各欄の按分係数または金額の合計が全体を超えています。各欄または合計を訂正してください。
  valueTooLarge:
    text:
      en: The value or the tax passes 13 digits in yen. Check the amounts and currencies.
      ja: 価格または税額が円で13桁を超えます。金額と通貨を確認してください。
  notSmallValue:
    item: largeOrSmall
    text:
      en: A line is worth 201,000 yen or more. Send L.
      ja: 201,000円以上の欄があります。Lを入力してください。
  notJapanesePort:
    text:
      en: This is no port of Japan. Correct it, or add its UN/LOCODE under `codes.ports` in the registry. An item of three characters takes the code without JP.
      ja: 国内の港ではありません。訂正するか、国連LOCODEをレジストリの `codes.ports` に追加してください。3桁の項目にはJPを除いて入力します。
  packagesDiffer:
    item: declarationNumber
    text:
      en: The declared packages or their unit differ from the cargo record. Correct the declaration, or have the record corrected.
      ja: 申告の個数または個数単位が貨物情報と一致しません。申告または貨物情報を訂正してください。
