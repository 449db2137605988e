code: SKA
name: 混載貨物事前情報登録
title: Register advance information on houses
area: house-cargo
fidelity: specified
source: project
summary:
  en: Tells of up to 20 houses ahead of their simplified import declaration, and on request registers them as cargo, as NVC01 does. Each of those registrations succeeds or fails alone.
  ja: 簡易輸入申告に先立ってハウスB/Lを20件まで事前登録し、指定があればNVC01と同じように貨物情報も登録します。貨物情報の登録は1件ずつ成否が決まります。
choices:
  - en: The input table is not public. A house has NVC01's items for import cargo, a platform code and the ten optional items.
    ja: 入力項目表は公開されていません。ハウスB/Lの項目は、NVC01の輸入貨物用の項目、プラットフォーム等コード、10個の任意項目です。
  - en: The qualification, the platform codes and the checks of the optional items are set in the registry.
    ja: 入力資格、プラットフォーム等コード、任意項目のチェックはレジストリで設定します。
  - en: The layout makes the check of 4(3). A platform code may be left out.
    ja: 4(3)のチェックはレイアウトで行います。プラットフォーム等コードは省略できます。
  - en: One receipt number covers the whole message.
    ja: 受付番号は1電文に1つです。
  - en: The error notice follows every automatic registration, and lists only the houses that failed.
    ja: エラー通知情報は自動登録のたびに出力し、エラーになったハウスB/Lだけを載せます。
  - en: A house that is to be cargo must start with a carrier code, as under NVC01.
    ja: 貨物情報を登録するハウスB/Lの番号は、NVC01と同じく船会社コードで始まる必要があります。
senders: [broker, warehouse, nvocc, forwarder]
subject: [masterBillNumber]

items:
  - { use: masterBillNumber, name: マスターB/L番号（最上位）, required: true }
  - { use: user, key: declarant, name: 通知先（申告予定者）, id: DECL }
  - use: flag
    key: registerCargo
    name: 貨物情報自動登録識別
    id: AUTO
    values: { Y: { en: register the houses as cargo, ja: ハウスB/Lの貨物情報を登録する } }
  - use: masterBillNumber
    key: parentBillNumber
    name: 関連付けマスターB/L番号
    id: LBLN
    blankWhen: { registerCargo: blank }
    note:
      en: The B/L directly above the houses. Without it, they wait for NVC02.
      ja: ハウスB/Lの直接の親B/Lです。入力しないと、NVC02による関連付けを待ちます。
  - use: bondedArea
    required: true
    when: { parentBillNumber: filled }
    blankWhen: { parentBillNumber: blank }
    note: { en: Where the houses are to be sorted., ja: 混載仕分を行う場所です。 }
  - group: houses
    repeat: 20
    min: 1
    items:
      - include: advisedHouse

notice:
  - include: houseAdvanceReceipt

rules:
  notQualified:
    code: U9001
    clause: 4(1)②
    text:
      en: The sender is not qualified for SKA. Set `houseAdvances` for the user in the registry.
      ja: 入力者にはSKAの入力資格がありません。レジストリでこの利用者に `houseAdvances` を設定してください。
  item1Wrong:
    code: S9111
    item: houses.item1
    clause: 7(1)
    text: &optionalItemWrong
      en: The item breaks the sender's own rule for it. See the user's `optionalItems` in the registry.
      ja: この項目は、入力者ごとに定めた条件を満たしていません。レジストリでこの利用者の `optionalItems` を確認してください。
  item2Wrong: { code: S9112, item: houses.item2, clause: 7(1), text: *optionalItemWrong }
  item3Wrong: { code: S9113, item: houses.item3, clause: 7(1), text: *optionalItemWrong }
  item4Wrong: { code: S9114, item: houses.item4, clause: 7(1), text: *optionalItemWrong }
  item5Wrong: { code: S9115, item: houses.item5, clause: 7(1), text: *optionalItemWrong }
  item6Wrong: { code: S9116, item: houses.item6, clause: 7(1), text: *optionalItemWrong }
  item7Wrong: { code: S9117, item: houses.item7, clause: 7(1), text: *optionalItemWrong }
  item8Wrong: { code: S9118, item: houses.item8, clause: 7(1), text: *optionalItemWrong }
  item9Wrong: { code: S9119, item: houses.item9, clause: 7(1), text: *optionalItemWrong }
  item10Wrong: { code: S9120, item: houses.item10, clause: 7(1), text: *optionalItemWrong }
  yenWithDecimals: { code: R9101, item: [houses.freight, houses.value], clause: 4(2)(B) }
  houseAdvised:
    code: E9001
    item: houses.houseBillNumber
    clause: 4(4)
    text:
      en: Advance information on this house has been registered already. Leave it out.
      ja: このハウスB/Lの事前情報は登録済みです。電文から除いてください。
  parentNotCarriedIn:
    code: E9002
    item: parentBillNumber
    clause: 4(5)(A)
    text:
      en: A parent below the topmost master must be a house that has been carried in. Check both numbers, or wait for BIA or CTS.
      ja: 最上位のマスターB/L以外を親にするときは、搬入済みのハウスB/Lでなければなりません。両方の番号を確認するか、BIAかCTSを待ってください。
  tooManyHouses:
    code: E9003
    item: parentBillNumber
    clause: 3②, 4(5)(B)
    text:
      en: The parent would have more than 99 houses. Send fewer.
      ja: 親B/LのハウスB/Lが99件を超えます。件数を減らしてください。
  platformUnknown:
    code: E9004
    item: houses.platform
    clause: 4(6)①
    text:
      en: The platform code is unknown. Correct it, or add it under `platforms` in the registry.
      ja: プラットフォーム等コードが登録されていません。訂正するか、レジストリの `platforms` に追加してください。
  platformOutOfPeriod:
    code: E9005
    item: houses.platform
    clause: 4(6)②
    text:
      en: The platform code does not apply today. Send the current one.
      ja: このプラットフォーム等コードは本日は適用期間外です。現在のコードを入力してください。
  housePrefixWrong: { code: S9101, item: houses.houseBillNumber, clause: 5(6) }
  otherMasterRegistrant: { code: U9002, item: parentBillNumber, clause: 5(6)(a) }
  houseIsItsMaster: { code: R9102, item: [parentBillNumber, houses.houseBillNumber], clause: 5(6)(a) }
  houseRegistered: { code: E9006, clause: 5(6)(a) }
  masterUnsortedHouse: { code: E9007, item: parentBillNumber, clause: 5(6)(a) }
  masterEnded: { code: E9008, item: parentBillNumber, clause: 5(6)(a) }
  masterOutOfBond: { code: E9009, item: parentBillNumber, clause: 5(6)(a) }
  masterNotReady: { code: E9011, item: parentBillNumber, clause: 5(6)(a) }
  sortingAreaDiffers: { code: E9010, clause: 5(6)(a) }
  internalProcessing: { code: W9001, clause: 5(5) }

outputs:
  advanceRegistered:
    layout: SZZ302
    to: { en: The intended declarant, ja: 申告予定者 }
    when: { en: The message names one, ja: 申告予定者が入力されているとき }
  housesRegistered:
    when:
      en: At least one house has been registered as cargo
      ja: ハウスB/Lの貨物情報を1件以上登録したとき
  registrationErrors:
    layout: SZZ303
    to: { en: Sender, ja: 入力者 }
    when:
      en: The houses were to be registered as cargo
      ja: 貨物情報の自動登録が指定されているとき
