# Items and blocks that describe cargo, shared by advance filings, manifests and all that follows them.
items:
  billNumber: { name: B/L番号, id: BLN, attr: an, width: 35, refersTo: bill, format: identifier }
  masterBillNumber: { name: マスターB/L番号, id: MBLN, attr: an, width: 35, refersTo: bill, format: identifier }
  houseBillNumber: { name: ハウスB/L番号, id: HBLN, attr: an, width: 35, refersTo: bill, format: identifier }
  goods: { name: 品名, id: GOOD, attr: an, width: 350 }
  hsCode:
    name: 代表品目番号
    id: HSCD
    attr: an
    width: 6
    pattern: '\d{4}|\d{6}'
    note: { en: Send four or six digits., ja: 4桁か6桁の数字を入力してください。 }
  marks: { name: 記号番号, id: MARK, attr: an, width: 140 }
  packages: { name: 個数, id: PCS, attr: n, width: 8 }
  packageUnit: { name: 個数単位コード, id: PUT, attr: an, width: 3, table: packageUnits }
  grossWeight: { name: 総重量, id: GWT, attr: n, width: 10, decimals: 3 }
  weightUnit: { name: 重量単位コード, id: GWTU, attr: an, width: 3, table: weightUnits }
  volume: { name: 容積, id: VOLM, attr: n, width: 10, decimals: 3 }
  volumeUnit: { name: 容積単位コード, id: VOLU, attr: an, width: 3, table: volumeUnits }
  country: { name: 国名コード, attr: an, width: 2, table: countries }
  specialCargo: { name: 特殊貨物コード, id: SPC, attr: an, width: 3, table: specialCargo }
  value: { name: 価格, id: PRS, attr: n, width: 18, decimals: 2 }
  valueCurrency: { name: 価格通貨種別コード, id: PRT, attr: an, width: 3, table: currencies }
  blanketApproval: { name: 包括保税運送承認番号, id: HNO, attr: an, width: 11 }
  temporaryLanding:
    name: 仮陸揚識別
    id: TMPL
    attr: an
    width: 3
    values: { 28: { en: temporary landing, ja: 仮陸揚 } }
  otherLaws: { name: 他法令コード, id: LAWS, attr: an, width: 2, repeat: 5 }
  remarks: { name: 記事, id: RMKS, attr: j, width: 140 }
  reference: { name: 社内整理番号, id: REFN, attr: an, width: 20 }
  containerNumber: { name: コンテナ番号, id: CNO, attr: an, width: 12, refersTo: container, format: identifier }
  seals: { name: シール番号, id: SEAL, attr: an, width: 15, repeat: 6 }
  emptyOrFull:
    name: 空/実入りコンテナ表示
    id: EFG
    attr: an
    width: 3
    values: { 4: { en: empty, ja: 空 }, 5: { en: full, ja: 実入り } }
  containerSize: { name: コンテナサイズコード, id: CSIZ, attr: an, width: 2, table: containerSizes }
  containerType: { name: コンテナタイプコード, id: CTYP, attr: an, width: 2, table: containerTypes }
  ownership: { name: コンテナ所有形態コード, id: COWN, attr: an, width: 3, table: containerOwnerships }
  convention:
    name: コンテナ条約適用識別
    id: CONV
    attr: an
    width: 1
    values:
      1: { en: under the convention, ja: 条約適用 }
      2: { en: "under the convention, as a Japanese container", ja: 条約適用（国産コンテナ） }
      3: { en: outside the convention, ja: 条約適用外 }
    note:
      en: Only the value 1 has been observed; 2 and 3 are the project's.
      ja: 実例があるのは1だけです。2と3は本プロジェクトで決めたものです。
  listExclusion:
    name: 卸コンテナ自動抽出対象外識別
    id: DCN
    attr: an
    width: 1
    values: { A: { en: leave out of the automatic container list, ja: 卸コンテナリストの自動抽出の対象外 } }

blocks:
  # A group that uses it gives a name and two letters, which are put before each item's name and ID.
  party:
    - { key: code, name: コード, id: CD, attr: an, width: 17 }
    - { key: name, name: 名, id: NM, attr: an, width: 70, required: true, when: { code: blank } }
    - { key: address, name: 住所（連続入力）, id: AD, attr: an, width: 175 }
    - { key: street1, name: 住所1/4, id: A1, attr: an, width: 70 }
    - { key: street2, name: 住所2/4, id: A2, attr: an, width: 35 }
    - { key: city, name: 住所3/4, id: A3, attr: an, width: 35 }
    - { key: region, name: 住所4/4, id: A4, attr: an, width: 35 }
    - { key: postcode, name: 郵便番号, id: PC, attr: an, width: 9 }
    - { use: country, id: CC }
    - { key: phone, name: 電話番号, id: TL, attr: an, width: 14 }

  parties:
    - { use: party, key: consignor, name: 荷送人, id: CZ }
    - { use: party, key: consignee, name: 荷受人, id: CN }
    - { use: party, key: notifyParties, name: 着荷通知先, id: NP, repeat: 2 }

  destinations:
    - { use: port, key: deliveryPlace, name: 荷渡地コード, id: DLVP }
    - { use: placeName, key: deliveryPlaceName, name: 荷渡地名, id: DLVN }
    - { use: port, key: finalDestination, name: 最終仕向地コード, id: FDST }
    - { use: placeName, key: finalDestinationName, name: 最終仕向地名, id: FDSN }

  quantities:
    - { use: packages, required: true }
    - { use: packageUnit, required: true }
    - { use: grossWeight, required: true }
    - { use: weightUnit, required: true }
    - { use: grossWeight, key: netWeight, name: ネット重量, id: NETW }
    - {
        use: weightUnit,
        key: netWeightUnit,
        name: ネット重量単位コード,
        id: NETU,
        required: true,
        when: { netWeight: filled },
      }
    - volume
    - { use: volumeUnit, required: true, when: { volume: filled } }

  goodsDescription:
    - { use: goods, required: true }
    - hsCode
    - marks
    - include: quantities
    - { use: country, key: originCountry, name: 原産国コード, id: ORIG }
    - specialCargo

  charges:
    - { use: value, key: freight, name: 海上運賃, id: FRGT }
    - use: valueCurrency
      key: freightCurrency
      name: 海上運賃通貨種別コード
      id: FRGC
      required: true
      when: { freight: filled }
    - value
    - { use: valueCurrency, required: true, when: { value: filled } }

  landing:
    - temporaryLanding
    - { key: landingReason, name: 仮陸揚事由, id: TMPR, attr: an, width: 3, blankWhen: { temporaryLanding: blank } }
    - { key: landingDays, name: 仮陸揚期間, id: TMPD, attr: n, width: 2, blankWhen: { temporaryLanding: blank } }

  # A bonded transport that is to start by itself once the cargo is discharged.
  transit:
    - { use: date, key: transitStart, name: 運送期間開始予定日, id: SDT }
    - { use: date, key: transitEnd, name: 運送期間終了予定日, id: TEND }
    - { key: transitMode, name: 運送具コード, id: TMOD, attr: an, width: 2 }
    - { key: transitDestination, name: 到着地コード, id: ARR, attr: an, width: 5 }
    - { key: transitDestinationName, name: 到着地名, id: ARRN, attr: an, width: 35 }

  container:
    - { use: containerNumber, required: true, unique: true }
    - seals
    - emptyOrFull
    - { use: containerSize, required: true }
    - { use: containerType, required: true }
    - { key: serviceType, name: サービスタイプコード, id: SERV, attr: an, width: 2 }
    - { use: ownership, required: true }
    - { key: vanningType, name: バンニング形態コード, id: VANT, attr: an, width: 3 }
    - { use: convention, required: true }
    - listExclusion

rules:
  billPrefixWrong:
    item: billNumber
    text:
      en: The B/L number must start with the carrier code. Put the code before it.
      ja: B/L番号は船会社コードで始まる必要があります。先頭に船会社コードを付けてください。
  transitWithoutDestination:
    item: [transitStart, transitDestination]
    text:
      en: A transit start date needs an arrival place. Send both or neither.
      ja: 運送期間開始予定日には到着地が必要です。両方を入力するか、両方を空欄にしてください。
  yenWithDecimals:
    item: [freight, value]
    text:
      en: An amount in JPY has no decimals. Send whole yen.
      ja: 円建ての金額に小数は使えません。整数で入力してください。
  operatorNotYard:
    item: operator
    text:
      en: The container operator is no container yard. Send 99999, or a user of the registry whose role is yard.
      ja: コンテナオペレーション会社がCYではありません。99999か、レジストリで `role` が `yard` の利用者を入力してください。
