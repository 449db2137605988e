# What the procedures of bonded transport by sea (保税運送) share.
items:
  transportNumber: { name: 保税運送申告番号等, id: OLT, attr: an, width: 11, refersTo: number }
  transportOrigin:
    name: 発送地コード
    id: ORGN
    attr: an
    width: 5
    note:
      en: A bonded area, or a Japanese port for the ship's side.
      ja: 保税地域です。船側の場合は国内の港を入力します。
  transportDestination:
    name: 到着地コード
    id: DEST
    attr: an
    width: 5
    note: { en: A bonded area or a Japanese port., ja: 保税地域または国内の港です。 }
  transportKind:
    name: 運送種別コード
    id: USS
    attr: an
    width: 2
    values:
      NR: { en: general, ja: 一般 }
      EA:
        en: general, from the ship's side, with the landing place still to be settled
        ja: 一般（船側から、揚地せん議有）
      QU: { en: by way of quarantine, ja: 検疫経由 }
      KR: { en: temporarily landed cargo, ja: 仮陸揚貨物 }
      KK: { en: temporarily landed cargo within a city, ja: 仮陸揚貨物の市内運送 }
      MK: { en: within a city, ja: 市内運送 }
      KS: { en: simplified, ja: 簡易 }
      AU: { en: specified bonded transport, ja: 特定保税運送 }
  transportPurpose:
    name: 運送目的コード
    id: OBJ
    attr: an
    width: 3
    values:
      SHI: { en: to a warehouse that the owner names, ja: 荷主が指定する倉庫への運送 }
      RES: { en: re-shipment, ja: 積戻し }
      FED: { en: feeder transport, ja: フィーダー輸送 }
      BAG: { en: clearance as baggage, ja: 旅具通関 }
      KNU: { en: a move during an import declaration, ja: 輸入申告中の移動 }
      OTH: { en: other, ja: その他 }
  transportMoment:
    name: 搬入時・開庁時識別符号
    id: IKS
    attr: an
    width: 1
    values:
      I: { en: declare at carry-in, ja: 搬入時申告 }
      K: { en: declare when the office opens, ja: 開庁時申告 }
  transportChange:
    name: 処理区分コード
    id: KND
    attr: an
    width: 1
    values:
      5: { en: correct, ja: 訂正 }
      3: { en: extend the period, ja: 期間延長 }
      1: { en: cancel, ja: 取消し }
  transportProgress:
    name: 運送状況
    attr: an
    width: 1
    values:
      R: { en: only registered, ja: 事項登録のみ }
      W: { en: waits to be declared, ja: 自動起動待ち }
      D: { en: under examination, ja: 審査中 }
      P: { en: approved or accepted, ja: 承認済みまたは受付済み }
      A: { en: arrived, ja: 到着済み }
      X: { en: cancelled, ja: 取消し済み }
  transportMode:
    name: 運送具コード
    id: TMOD
    attr: an
    width: 2
    note:
      en: From UN/EDIFACT code list 8179.
      ja: UN/EDIFACTのコード表8179の値です。

blocks:
  # The order is the published one as far as the planned start.
  transportDeclaration:
    - blanketApproval
    - { use: transportMoment, key: startMoment }
    - { use: customsOffice, name: 申告官署コード, id: CHC }
    - key: principal
      name: 申告者コード
      id: DEC
      attr: an
      width: 17
      note: { en: For whom a proxy declares., ja: 代理で申告する場合の本人です。 }
    - { key: principalName, name: 申告者名, id: DNM, attr: an, width: 70 }
    - { key: principalAddress, name: 申告者住所, id: DADR, attr: an, width: 175 }
    - { use: transportMode, required: true }
    - { use: transportPurpose, key: purpose, required: true }
    - { use: transportKind, required: true, when: { blanketApproval: blank }, blankWhen: { blanketApproval: filled } }
    - { use: date, key: plannedStart, name: 運送期間開始予定日, id: SDT }
    - { use: date, key: plannedEnd, name: 運送期間終了予定日, id: TEND }
    - { use: transportOrigin, key: origin, required: true }
    - { key: berth, name: バースコード, id: BRT, attr: an, width: 5 }
    - { use: transportDestination, key: destination, required: true }
    - remarks
    - reference
    - group: bills
      repeat: 5
      min: 1
      items:
        - { use: billNumber, name: 貨物管理番号, required: true, unique: true }
        - { use: value, required: true, when: { transportKind: [KR] } }
        - { use: valueCurrency, required: true, when: { value: filled } }

  # The input of OLC, and what OLC11 recalls.
  transportMessage:
    - use: processType
      values: { 9: { en: register, ja: 登録 }, 5: { en: correct, ja: 訂正 }, 1: { en: cancel, ja: 取消し } }
      codes: { missing: S0001, value: S0002 }
    - {
        use: transportNumber,
        required: true,
        when: { processType: [5, 1] },
        blankWhen: { processType: [9] },
        codes: { missing: S0007 },
      }
    - { include: transportDeclaration, when: { processType: [9, 5] } }

  # The input of OLA, and what OLA11 recalls.
  transportParticulars:
    - transportNumber
    - { include: transportDeclaration, omit: [startMoment] }

  transportRecall:
    - transportNumber
    - group: bills
      repeat: 5
      min: 1
      when: { transportNumber: blank }
      items: [{ use: billNumber, name: 貨物管理番号, unique: true, blankWhen: { transportNumber: filled } }]

  transportHeading:
    - transportNumber
    - blanketApproval
    - transportKind
    - key: examination
      name: 審査区分
      attr: an
      width: 1
      values: { 1: { en: simple, ja: 簡易審査 }, 2: { en: by documents, ja: 書類審査 } }
    - { use: customsOffice, name: 申告官署コード }
    - { use: date, key: declarationDate, name: 申告年月日 }
    - { use: date, key: approvalDate, name: 承認年月日 }
    - { use: user, key: declarant, name: 入力者コード }
    - { key: principal, name: 申告者コード, attr: an, width: 17 }
    - { key: principalName, name: 申告者名, attr: an, width: 70 }
    - transportMode
    - { use: transportPurpose, key: purpose }
    - { use: date, key: periodStart, name: 運送期間開始日 }
    - { use: date, key: periodEnd, name: 運送期間終了日 }
    - { use: transportOrigin, key: origin }
    - { key: originName, name: 発送地名, attr: an, width: 35 }
    - { use: transportDestination, key: destination }
    - { key: destinationName, name: 到着地名, attr: an, width: 35 }
    - remarks
    - reference

  transportedCargo:
    - { use: billNumber, name: 貨物管理番号 }
    - vessel
    - dischargePort
    - arrivalDate
    - goods
    - marks
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - volume
    - volumeUnit
    - value
    - valueCurrency
    - { use: count, key: containerCount, name: コンテナ本数 }

  transportOfOneBill: [{ include: transportHeading }, { include: transportedCargo }]
  transportOfBills: [{ include: transportHeading }, { use: transportedCargo, key: bills, repeat: 5 }]

rules:
  transportUnknown:
    item: transportNumber
    text:
      en: No transport has this number, or it has been cancelled. Check the number. OLC or OLA makes the record.
      ja: この番号の保税運送はないか、取り消されています。番号を確認してください。この情報はOLC、OLAで登録されます。
  destinationUnsuited:
    item: destination
    text:
      en: The destination is unknown, or is where the cargo lies. Send another bonded area or a Japanese port.
      ja: 到着地が登録されていないか、貨物のある場所と同じです。別の保税地域か国内の港を入力してください。
  cargoHasLeft:
    text:
      en: Cargo has left under this transport. Have the carry-out cancelled with CYO or BOA, or declare a new transport once it has arrived.
      ja: この保税運送で搬出された貨物があります。CYOまたはBOAで搬出を取り消してもらうか、到着後に改めて保税運送を申告してください。
  underImportDeclaration:
    item: bills.billNumber
    text:
      en: The cargo has an import declaration. Leave it out, or declare it with the purpose KNU to move it before its permit.
      ja: 輸入申告がされている貨物です。対象から外してください。許可前に移動する場合は、運送目的KNUで申告してください。
  underShipsideClearance:
    item: bills.billNumber
    text:
      en: The cargo is to be cleared on the ship or a barge. Leave it out.
      ja: 本船扱いまたはふ中扱いで通関する貨物です。対象から外してください。
  releasedBySurveillance:
    item: bills.billNumber
    text:
      en: Customs has released the cargo as unaccompanied baggage or ship's stores. Leave it out.
      ja: 税関が別送品または船用品として許可・承認した貨物です。対象から外してください。
  removedFromBond:
    item: bills.billNumber
    text:
      en: Customs has recorded the cargo as lost, destroyed, seized or otherwise removed. Leave it out.
      ja: 税関が亡失、滅却、収容またはその他の搬出を登録した貨物です。対象から外してください。
  clearedForImport:
    item: bills.billNumber
    text:
      en: The cargo has an import permit or a like approval, or is being cleared by hand. Leave it out.
      ja: 輸入許可などの許可・承認を受けたか、手作業で通関中の貨物です。対象から外してください。
  cargoForExport:
    item: bills.billNumber
    text:
      en: This is export cargo, or re-shipment cargo that does not lie whole in one area. Leave it out.
      ja: 輸出貨物、または全量が1か所に蔵置されていない積戻し貨物です。対象から外してください。
  underReshipment:
    item: bills.billNumber
    text:
      en: The cargo has been declared for re-shipment. Leave it out.
      ja: 積戻し申告がされている貨物です。対象から外してください。
  clearedForReshipment:
    item: bills.billNumber
    text:
      en: The cargo has a re-shipment permit, or its export is being cleared by hand. Leave it out.
      ja: 積戻し許可を受けたか、手作業で輸出通関中の貨物です。対象から外してください。
  mergedAway:
    item: bills.billNumber
    text:
      en: The cargo has been merged into other cargo. Send that cargo's number.
      ja: ほかの貨物に仕合せされています。仕合後の番号を入力してください。
  permitAppliedFor:
    item: bills.billNumber
    text:
      en: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZST.
      ja: 貨物取扱または見本持出の許可を申請中です。税関の判断を待ってください。シミュレーターではZSTで解除します。
  landedCargoMixed:
    item: bills.billNumber
    text:
      en: Import cargo and temporarily landed cargo cannot share a transport. Declare them apart.
      ja: 輸入貨物と仮陸揚貨物は、同じ運送にできません。分けて申告してください。
  storageApprovalMixed:
    item: bills.billNumber
    text:
      en: Cargo with a storage approval cannot share a transport with other cargo. Declare them apart.
      ja: 蔵入承認済みの貨物とそれ以外の貨物は、同じ運送にできません。分けて申告してください。
  otherDeclarant:
    text:
      en: The transport is another user's. Let that user send this.
      ja: 別の利用者の保税運送です。その利用者から送信してください。
  notSpecifiedCarrier:
    item: transportKind
    text:
      en: Only a specified bonded carrier may send AU. Set `specifiedCarrier` on the user in the registry.
      ja: AUを入力できるのは特定保税運送者だけです。レジストリで利用者に `specifiedCarrier` を設定してください。
  originUnknown:
    item: origin
    text:
      en: The origin is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
      ja: 発送地が保税地域でも国内の港でもありません。訂正するか、レジストリの `bondedAreas` に追加してください。
  destinationUnknown:
    item: destination
    text:
      en: The destination is no bonded area or Japanese port. Correct it, or add it under `bondedAreas` in the registry.
      ja: 到着地が保税地域でも国内の港でもありません。訂正するか、レジストリの `bondedAreas` に追加してください。
  startPassed:
    item: plannedStart
    text:
      en: The planned start has passed. Send today or a later day.
      ja: 開始予定日が過ぎています。本日以降の日付を入力してください。
  officeBarred:
    item: customsOffice
    text:
      en: An individual or specified transport names no customs office. Leave it blank.
      ja: 個別運送と特定保税運送では、申告官署を指定できません。空欄にしてください。
  purposeBarred:
    item: purpose
    text:
      en: KNU is not for an individual or specified transport. Send an ordinary declaration.
      ja: 個別運送と特定保税運送では、KNUを使えません。通常の保税運送申告にしてください。
  goesNowhere:
    item: destination
    text:
      en: The destination is the origin. Correct one of them.
      ja: 到着地が発送地と同じです。どちらかを訂正してください。
  notFromShipside:
    item: origin
    text:
      en: EA starts at the ship's side. Send the port as the origin.
      ja: EAは船側からの運送です。発送地に港を入力してください。
  noCarryInAtShipside:
    item: startMoment
    text:
      en: Nothing is carried in at the ship's side. Send a bonded area or leave out I.
      ja: 船側では搬入がありません。保税地域を入力するか、Iを外してください。
  endsBeforeStart:
    item: plannedEnd
    text:
      en: The period ends before it starts. Correct one of the days.
      ja: 期間の終了日が開始日より前です。どちらかを訂正してください。
  officeOpen:
    item: startMoment
    text:
      en: The customs office is open. Leave out K to declare now.
      ja: 税関は開庁中です。Kを外すと、すぐに申告できます。
  notWaiting:
    item: transportNumber
    text:
      en: The transport has been declared. Change or cancel it with SOT.
      ja: この保税運送は申告済みです。変更や取消しはSOTで行ってください。
  blanketToElsewhere:
    item: blanketApproval
    text:
      en: The blanket approval is for transport to another place. Check it.
      ja: 包括保税運送承認の到着地が、入力と異なります。確認してください。
  kindUnsuited:
    item: bills.billNumber
    text:
      en: Temporarily landed cargo takes the kind KR or KK, and import cargo cannot. Correct the kind.
      ja: 仮陸揚貨物の運送種別はKRまたはKKで、輸入貨物にはどちらも使えません。運送種別を訂正してください。
  inAnotherTransport:
    item: bills.billNumber
    text:
      en: Another transport of this cargo has been declared, or waits at the same origin. Cancel that with SOT, or with OLC if it waits.
      ja: この貨物には別の保税運送が申告済みか、同じ発送地で自動起動待ちです。申告済みならSOTで、自動起動待ちならOLCで取り消してください。
  notAtOrigin:
    item: bills.billNumber
    text:
      en: The cargo is not at the origin. Correct the origin, or send I to declare at carry-in.
      ja: 貨物が発送地にありません。発送地を訂正するか、Iを入力して搬入時申告にしてください。
  alreadyCarriedIn:
    item: bills.billNumber
    text:
      en: All the cargo is at the origin already. Leave out I to declare now.
      ja: 貨物はすべて発送地に搬入済みです。Iを外すと、すぐに申告できます。
  splitAway:
    item: bills.billNumber
    text:
      en: The cargo has been split. Send a child's number.
      ja: 仕分け済みの貨物です。仕分後の番号を入力してください。
  sortedIntoHouses:
    item: bills.billNumber
    text:
      en: The cargo has been sorted into its houses. Send a house's number.
      ja: 混載仕分済みの貨物です。ハウスB/L番号を入力してください。
  reshipmentCargoMixed:
    item: bills.billNumber
    text:
      en: Cargo for re-shipment and temporarily landed cargo cannot share a transport. Declare them apart.
      ja: 積戻し貨物と仮陸揚貨物は、同じ運送にできません。分けて申告してください。
  houseNotSortedYet:
    item: bills.billNumber
    text:
      en: The house has not been sorted. Declare its master, or send I to declare once it is sorted.
      ja: このハウスB/Lは混載仕分が済んでいません。マスターB/Lで申告するか、Iを入力して混載仕分の後に申告されるようにしてください。

outputs:
  individualTransport:
    layout: SAS043
    to: { en: The declarant, ja: 申告者 }
    when:
      en: An individual transport of one B/L is accepted
      ja: B/Lが1件の個別運送を受け付けたとき
  individualTransportOfBills:
    layout: SAS044
    to: { en: The declarant, ja: 申告者 }
    when:
      en: An individual transport of several B/Ls is accepted
      ja: B/Lが複数の個別運送を受け付けたとき
  specifiedTransport:
    layout: SZZ401
    to: { en: The declarant, ja: 申告者 }
    when: { en: A specified transport is accepted, ja: 特定保税運送を受け付けたとき }
  transportUnderExamination:
    layout: SZZ400
    to: { en: The declarant and the customs office, ja: 申告者と申告先の税関 }
    when: { en: A declaration is to be examined, ja: 申告が書類審査になったとき }
  transportApproval:
    layout: SAS037
    to: { en: The declarant, ja: 申告者 }
    when: { en: A declaration of one B/L is approved, ja: B/Lが1件の申告が承認されたとき }
  transportApprovalOfBills:
    layout: SAS038
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of several B/Ls is approved
      ja: B/Lが複数の申告が承認されたとき
  approvedCargo:
    layout: SAS041
    to:
      en: The managers of the origin and the destination, other than the declarant
      ja: 発送地と到着地の管理者（申告者を除く）
    when:
      en: A transport of one B/L is approved or accepted
      ja: B/Lが1件の保税運送を承認または受付したとき
  approvedCargoOfBills:
    layout: SAS042
    to:
      en: The managers of the origin and the destination, other than the declarant
      ja: 発送地と到着地の管理者（申告者を除く）
    when:
      en: A transport of several B/Ls is approved or accepted
      ja: B/Lが複数の保税運送を承認または受付したとき
