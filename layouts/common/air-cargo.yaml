# What the procedures that create and mark air cargo share.
items:
  awbNumber:
    name: AWB番号
    id: AWBN
    attr: an
    width: 20
    refersTo: awb
    format: identifier
    note: { en: "An AWB, a MAWB or a HAWB.", ja: AWB、MAWB、HAWBのいずれかです。 }
  airGoods: { name: 品名, id: GOOD, attr: an, width: 21 }
  airPackages:
    name: 個数
    id: PCKS
    attr: n
    width: 6
    pattern: '0*[1-9]\d*'
    note: { en: Send 1 or more., ja: 1以上を入力してください。 }
  airWeight:
    name: 重量
    id: WGHT
    attr: n
    width: 8
    decimals: 1
    note: { en: In kilograms., ja: 単位はキログラムです。 }
  airAccident:
    name: 税関届出要事故表示
    id: ACCF
    attr: an
    width: 1
    values: { Z: { en: tell customs, ja: 税関に届け出る } }
  masterAwbNumber: { name: MAWB番号, id: MAB, attr: an, width: 20, refersTo: awb, format: identifier }
  airport: { name: 空港コード, attr: an, width: 3 }
  airSpecialCargo: { name: 特殊貨物記号, id: SPCL, attr: an, width: 3 }
  airSlipNumber: { name: 搬入伝票番号, id: SLIP, attr: an, width: 7 }

blocks:
  airConsignment:
    - { use: awbNumber, required: true }
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight, required: true }
    - { use: airGoods, key: goods, required: true }

  airHouse:
    - { use: awbNumber, name: HAWB番号, id: HAWB, required: true, unique: true }
    - { use: airPackages, key: packages, required: true }
    - use: airWeight
      key: weight
      note: { en: In the unit that follows., ja: 単位は次の項目で指定します。 }
    - { use: weightUnit, note: { en: Blank is kilograms., ja: 空欄はキログラムです。 } }
    - { use: airGoods, key: goods }
    - { use: airSpecialCargo, key: specialCargo }
    - { use: airport, key: destinationAirport, name: 仕向地, id: DEST }
    - { use: bondedArea, name: 搬入保税蔵置場 }
    - { key: spare1, name: 予備1, id: SPR1, attr: an, width: 1 }
    - { key: spare2, name: 予備2, id: SPR2, attr: an, width: 3 }
    - group: consignor
      items:
        - { key: name, name: 荷送人名, id: CZNM, attr: an, width: 70 }
        - { key: address, name: 荷送人住所, id: CZAD, attr: an, width: 105 }
        - { key: phone, name: 荷送人電話番号, id: CZTL, attr: an, width: 14 }
    - group: consignee
      items:
        - { key: code, name: 荷受人コード, id: CNCD, attr: an, width: 17 }
        - { key: name, name: 荷受人名, id: CNNM, attr: an, width: 70 }
        - { key: address, name: 荷受人住所, id: CNAD, attr: an, width: 105 }
        - { key: phone, name: 荷受人電話番号, id: CNTL, attr: an, width: 14 }

  airLot:
    - { use: awbNumber, id: AWB, required: true, unique: true }
    - key: awbKind
      name: 貨物識別
      id: AWBK
      attr: an
      width: 1
      note:
        en: M is a MAWB. Other values are only kept.
        ja: MはMAWBです。ほかの値は保存するだけです。
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight }
    - { use: airport, key: loadingAirport, name: 積込港, id: LOAD }
    - { use: airport, key: destinationAirport, name: 仕向地, id: DEST }
    - { key: airline, name: 航空会社, id: AIRL, attr: an, width: 2 }
    - { key: consolidator, name: 混載業, id: CONS, attr: an, width: 5 }
    - { key: branchOffice, name: 営業所, id: BRCH, attr: an, width: 3 }
    - { key: broker, name: 通関依頼先, id: BRKR, attr: an, width: 5 }
    - { use: date, key: declarationDate, name: 申告予定年月日, id: DECD }
    - masterAwbNumber
    - key: cargoType
      name: 貨物種別
      id: TYPE
      attr: an
      width: 1
      note:
        en: R is uncleared cargo for re-shipment. Other values are only kept.
        ja: Rは積戻し未通関貨物です。ほかの値は保存するだけです。
    - { use: airPackages, key: totalPackages, name: 総個数, id: TPCK }
    - { use: airWeight, key: totalWeight, name: 総重量, id: TWGT }
    - permitNumber
    - { use: airSpecialCargo, key: specialCargo }
    - { use: airGoods, key: goods }

  # The input of CHG, and what CHG11 recalls.
  switchToAir:
    - { use: billNumber, required: true }
    - { include: airConsignment, when: { processType: ["", 9, 5] } }
    - use: processType
      required: false
      values: { 9: { en: register, ja: 登録 }, 5: { en: correct, ja: 訂正 }, 1: { en: cancel, ja: 取消し } }
      note: { en: Blank registers., ja: 空欄は登録です。 }

rules:
  awbOfAnother:
    text:
      en: Another user has registered this AWB. Let that user correct it.
      ja: このAWBは別の利用者が登録しています。その利用者から訂正してください。
  awbNotAwaited:
    item: awbNumber
    text:
      en: All that was announced of this AWB has been carried in. Announce a further lot with CDB01, or move the cargo with OLT01 or KAM.
      ja: このAWBの搬入予定分はすべて搬入済みです。CDB01で追加分を登録するか、OLT01またはKAMで貨物を移してください。
  awbBoundElsewhere:
    item: awbNumber
    text:
      en: The cargo is bound for another bonded area. Let that area's user send this.
      ja: この貨物は別の保税地域に搬入される予定です。その保税地域の利用者から送信してください。
  switchUnconfirmed:
    item: awbNumber
    text:
      en: The cargo has not left the sea side. Wait until the bonded area that holds it has sent CHH.
      ja: 貨物がまだ海上側から搬出されていません。蔵置している保税地域がCHHを送信するまで待ってください。
  slipUnknown:
    item: slipNumber
    text:
      en: No cargo waits under this slip number. Check it, or leave it blank. CDB01 makes the record.
      ja: この搬入伝票番号で搬入を待っている貨物はありません。番号を確認するか、空欄にしてください。この情報はCDB01で登録されます。
  notSwitchable:
    item: billNumber
    text:
      en: The cargo is neither temporarily landed nor for export. Check its number.
      ja: 仮陸揚貨物でも輸出貨物でもありません。番号を確認してください。
  notInBond:
    item: billNumber
    text:
      en: The cargo does not lie whole in one bonded area. Carry all of it in first.
      ja: 貨物の全量が1つの保税地域に蔵置されていません。先に全量を搬入してください。
  cargoRemoved:
    item: billNumber
    text:
      en: Customs has recorded the cargo as lost, destroyed, seized or taken as ship's stores. Check its number.
      ja: 税関が亡失、滅却、収容または船用品の積込みを登録した貨物です。番号を確認してください。
  notSwitched:
    item: billNumber
    text:
      en: The cargo has not been switched to air. Send CHG with the function 9.
      ja: この貨物は航空貨物に切り替えられていません。処理区分9でCHGを送信してください。
  switchOfAnother:
    item: billNumber
    text:
      en: Another user switched the cargo to air. Let that user send this.
      ja: 航空貨物への切替えは別の利用者が登録しています。その利用者から送信してください。
  switchInTransport:
    item: billNumber
    text:
      en: A transport has been declared for the AWB. Cancel it with SOT first.
      ja: このAWBには保税運送申告があります。先にSOTで取り消してください。
  switchBuiltOn:
    item: billNumber
    text:
      en: The AWB has a state of its own, such as a hold or a declaration. Have customs lift that first.
      ja: このAWBには差止めや申告などの状態が登録されています。先に税関に解除してもらってください。
  awbUnknown:
    item: awbNumber
    text:
      en: The AWB has no cargo record. Check its number.
      ja: このAWBの貨物情報がありません。番号を確認してください。
  awbRegistered:
    item: awbNumber
    text:
      en: The AWB has a cargo record already. Check its number.
      ja: このAWBの貨物情報はすでにあります。番号を確認してください。
  awbNotHere:
    item: awbNumber
    text:
      en: The sender's bonded area holds no package of this AWB that is free of a transport. Check its number.
      ja: 入力者の保税地域には、このAWBの貨物のうち保税運送の対象になっていないものがありません。番号を確認してください。
  notStoragePlace:
    item: bondedArea
    text:
      en: The place needs no storage permit. Correct it, or set `needsPermit` on it under `bondedAreas` in the registry.
      ja: 他所蔵置許可の要らない場所です。場所を訂正するか、レジストリの `bondedAreas` でその場所に `needsPermit` を設定してください。
  permitEndPassed:
    item: permitEnd
    text:
      en: The permit would have run out already. Send today or a later day.
      ja: 許可の期間がすでに過ぎています。本日以降の日付を入力してください。
  awbTotalTooLarge:
    item: packages
    text:
      en: With its earlier parts, the AWB has more packages or weight than the items can hold. Check both.
      ja: 先に到着した分と合わせると、個数または重量が項目の桁数を超えます。両方を確認してください。
