# What the procedures of bonded transport by air share.
blocks:
  airRoute:
    - key: transportKind
      name: 運送種別
      id: KIND
      attr: an
      width: 1
      required: true
      values:
        G: { en: general transport of import cargo, ja: 輸入貨物の一般運送 }
        R: { en: uncleared cargo for re-shipment, ja: 積戻し未通関貨物 }
        T: { en: temporarily landed cargo from the sea, ja: 海上から移送する仮陸揚貨物 }
    - { use: flag, key: specified, name: 特定保税運送識別, id: SPEC, blankWhen: { blanketApproval: filled } }
    - { use: blanketApproval, id: BLKT, blankWhen: { transportKind: [R, T] } }
    - { use: customsOffice, name: 申告先税関官署コード }
    - { use: bondedArea, key: origin, name: 発送場所, id: ORGN, required: true }
    - { use: bondedArea, key: destination, name: 運送先, id: DEST, required: true }

  declaredAwb:
    - { use: awbNumber, required: true, unique: true }
    - use: airGoods
      key: goods
      note:
        en: Blank stands for the description in the cargo record.
        ja: 空欄の場合は貨物情報の品名を使います。
    - { use: value, id: VALU }
    - { use: valueCurrency, id: VALC, required: true, when: { value: filled } }

  transportedAwb:
    - awbNumber
    - { use: airGoods, key: goods }
    - value
    - valueCurrency
    - { use: airPackages, key: packages, name: 運送個数 }
    - { use: airPackages, key: totalPackages, name: 総個数 }
    - { use: airWeight, key: weight, name: 総重量 }

  airTransport:
    - transportNumber
    - include: airRoute
    - { key: originName, name: 発送場所名, attr: an, width: 35 }
    - { key: destinationName, name: 運送先名, attr: an, width: 35 }
    - key: examination
      name: 審査区分
      attr: an
      width: 1
      values: { 1: { en: simple, ja: 簡易審査 }, 2: { en: by documents, ja: 書類審査 } }
    - { use: user, key: declarant, name: 申告者コード }
    - { key: declarantName, name: 申告者名, attr: an, width: 70 }
    - { use: date, key: declarationDate, name: 申告年月日 }
    - { use: date, key: approvalDate, name: 承認年月日 }
    - { key: periodDays, name: 運送日数, attr: n, width: 2 }
    - { use: date, key: periodStart, name: 運送期間起算日 }
    - { use: date, key: periodEnd, name: 運送期間終了日 }
    - remarks
    - reference
    - { use: transportedAwb, key: awbs, repeat: 12 }

  airTransportForCustoms:
    - key: division
      name: 担当部門
      attr: an
      width: 1
      values: { B: { en: bonded, ja: 保税 }, C: { en: surveillance, ja: 監視 } }
    - include: airTransport

rules:
  airNotSpecifiedCarrier:
    item: specified
    text:
      en: Only a specified bonded carrier may register a specified transport. Set `specifiedCarrier` on the user in the registry.
      ja: 特定保税運送を登録できるのは特定保税運送者だけです。レジストリで利用者に `specifiedCarrier` を設定してください。
  airGoesNowhere:
    item: destination
    text:
      en: The destination is the origin. Send another place.
      ja: 運送先が発送場所と同じです。別の場所を入力してください。
  withinSite:
    item: destination
    text:
      en: Both places belong to one licensed site, so the move needs no transport. Send KAM.
      ja: どちらも同一許可の蔵置場所のため、保税運送は要りません。KAMを送信してください。
  importAwbUnknown:
    item: awbs.awbNumber
    text:
      en: No import cargo has this number. Check it and the transport kind. PKG, HCH01 or HPK makes the record.
      ja: この番号の輸入貨物はありません。番号と運送種別を確認してください。この情報はPKG、HCH01、HPKで登録されます。
  importAwbInUld:
    item: awbs.awbNumber
    text:
      en: The cargo is held in a ULD. Leave it out.
      ja: ULDに収容されている貨物です。対象から外してください。
  awbSplit:
    item: awbs.awbNumber
    text:
      en: CHS has split the cargo. Send the numbers of its children.
      ja: CHSで仕分け済みの貨物です。仕分後の番号を入力してください。
  splitShipmentLeavesSystem:
    item: awbs.awbNumber
    text:
      en: The parent of a split shipment may go only to a bonded area that takes part in the system. Change the destination.
      ja: スプリット情報仕分けの仕分親は、システム参加保税地域にしか運送できません。運送先を変更してください。
  housesConfirmed:
    item: awbs.awbNumber
    text:
      en: HPK has confirmed this MAWB's houses. Send their HAWB numbers.
      ja: このMAWBはHPKで混載貨物の確認が済んでいます。HAWB番号を入力してください。
  awbNotAtOrigin:
    item: awbs.awbNumber
    text:
      en: The cargo is not stored at the origin. Check the origin, or carry the cargo in first.
      ja: 貨物が発送場所に蔵置されていません。発送場所を確認するか、先に搬入してください。
  importAwbAccident:
    item: awbs.awbNumber
    text:
      en: Customs has not confirmed an accident to the cargo. Wait for its PCH, or make an ordinary declaration.
      ja: 貨物の事故を税関がまだ確認していません。税関のPCHを待つか、通常の保税運送申告にしてください。
  awbFullyDeclared:
    item: awbs.awbNumber
    text:
      en: Every package at the origin is in a transport already. Leave the cargo out, or cancel that transport with SOT.
      ja: 発送場所にある貨物は、すべて保税運送の対象になっています。対象から外すか、その運送をSOTで取り消してください。
  awbInTransit:
    item: awbs.awbNumber
    text:
      en: The cargo is temporarily landed, or is changing aircraft. Leave it out.
      ja: 仮陸揚貨物または機移し貨物です。対象から外してください。
  awbDeclaredForImport:
    item: awbs.awbNumber
    text:
      en: The cargo has an import declaration. Leave it out.
      ja: 輸入申告がされている貨物です。対象から外してください。
  awbWithoutStoragePermit:
    item: awbs.awbNumber
    text:
      en: The cargo has no permit to be stored at the destination. Get one with TZC.
      ja: 運送先での他所蔵置許可がありません。TZCで許可を受けてください。
  storagePermitsMixed:
    item: awbs.awbNumber
    text:
      en: Cargo permitted through TZC cannot share a transport with cargo permitted through PCH. Declare them apart.
      ja: TZCで許可された貨物とPCHで許可された貨物は、同じ運送にできません。分けて申告してください。
  storageApplicantsMixed:
    item: awbs.awbNumber
    text:
      en: The storage permits have different applicants. Declare the cargo of each apart.
      ja: 他所蔵置許可の申請者が同じではありません。申請者ごとに分けて申告してください。
  awbClearsElsewhere:
    item: awbs.awbNumber
    text:
      en: A preliminary declaration (S) is to clear the cargo at another place. Send that place as the destination.
      ja: 予備申告（S申告）の通関予定場所が運送先と異なります。その場所を運送先にしてください。
  importAwbPermitPending:
    item: awbs.awbNumber
    text:
      en: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZAS.
      ja: 貨物取扱または見本持出の許可を申請中です。税関の判断を待ってください。シミュレーターではZASで解除します。
  awbStoppedByCustoms:
    item: awbs.awbNumber
    text:
      en: Customs has recorded with PCH that the cargo is disposed of, destroyed, lost, approved for transport, seized, held, handled manually or to be deleted. Leave it out.
      ja: 税関がPCHで、廃棄、滅却、亡失、保税運送承認、収容、差止め、手作業移行または削除を登録した貨物です。対象から外してください。
  awbClearedForImport:
    item: awbs.awbNumber
    text:
      en: The cargo has an import permit or a like approval. Leave it out.
      ja: 輸入許可などの許可・承認を受けた貨物です。対象から外してください。
  awbReleasedBySurveillance:
    item: awbs.awbNumber
    text:
      en: Customs has released the cargo as aircraft's or ship's stores, or as unaccompanied baggage. Leave it out.
      ja: 税関が機用品、船用品または別送品として承認・許可した貨物です。対象から外してください。
  awbStoragePermitExpired:
    item: awbs.awbNumber
    text:
      en: The permit to store the cargo at the origin has run out. Get another with TZC.
      ja: 発送場所での他所蔵置許可の期間が過ぎています。TZCで改めて許可を受けてください。
  houseAwbOver:
    item: awbs.awbNumber
    text:
      en: More packages of this HAWB came than were manifested. Correct the count with HCH01, or have customs lift the mismatch with ZAS.
      ja: このHAWBは、到着した個数が登録された個数を超えています。HCH01で個数を訂正するか、税関にZASで不突合を解除してもらってください。
  reshipmentUnknown:
    item: awbs.awbNumber
    text:
      en: No export cargo has this number. Check it and the transport kind. CDB01 or BIL makes the record.
      ja: この番号の輸出貨物はありません。番号と運送種別を確認してください。この情報はCDB01、BILで登録されます。
  reshipmentIsMaster:
    item: awbs.awbNumber
    text:
      en: This is a MAWB. Send its HAWB numbers.
      ja: これはMAWBです。HAWB番号を入力してください。
  notAllForReshipment:
    item: awbs.awbNumber
    text:
      en: Some of the cargo at the origin is not uncleared cargo for re-shipment. Leave it out.
      ja: 発送場所にある貨物の一部が、積戻し未通関貨物ではありません。対象から外してください。
  reshipmentOnTheRoad:
    item: awbs.awbNumber
    text:
      en: Part of the cargo has left the origin and not arrived. Wait for its carry-in.
      ja: 貨物の一部が発送場所から搬出されたまま、到着していません。搬入を待ってください。
  reshipmentPermitPending:
    item: awbs.awbNumber
    text:
      en: An application to handle the cargo or to take a sample is open. Wait for customs to decide it, which here is lifting it with ZAS.
      ja: 貨物取扱または見本持出の許可を申請中です。税関の判断を待ってください。シミュレーターではZASで解除します。
  reshipmentBeingHandled:
    item: awbs.awbNumber
    text:
      en: The cargo is being handled. Wait until customs lifts that with ZAS.
      ja: 貨物取扱中です。税関がZASで解除するまで待ってください。
  reshipmentAccident:
    item: awbs.awbNumber
    text:
      en: Customs has not confirmed an accident to the cargo. Wait for its ZAS with XAC.
      ja: 貨物の事故を税関がまだ確認していません。税関のZAS（XAC）を待ってください。
  reshipmentOnHold:
    item: awbs.awbNumber
    text:
      en: The cargo is on hold. Wait for customs to lift it, or make an ordinary declaration.
      ja: 差止め中の貨物です。税関の解除を待つか、通常の保税運送申告にしてください。
  reshipmentByHand:
    item: awbs.awbNumber
    text:
      en: The cargo has been transferred to manual handling. Leave it out.
      ja: 手作業に移行した貨物です。対象から外してください。
  reshipmentCorrectionPending:
    item: awbs.awbNumber
    text:
      en: A correction of the cargo waits for approval. Wait for customs to decide it.
      ja: 貨物の訂正が承認待ちです。税関の判断を待ってください。
  reshipmentLoaded:
    item: awbs.awbNumber
    text:
      en: The cargo has been loaded. Leave it out.
      ja: 搭載が完了した貨物です。対象から外してください。
  reshipmentInUld:
    item: awbs.awbNumber
    text:
      en: The cargo is stowed in a ULD. Have customs lift that with ZAS first.
      ja: ULDに積み付けられている貨物です。先に税関にZASで解除してもらってください。
  seaToAirUnknown:
    item: awbs.awbNumber
    text:
      en: No export cargo has this number. Check it, or switch the sea cargo to air with CHG. CDB01 or BIL makes the record.
      ja: この番号の輸出貨物はありません。番号を確認するか、CHGで海上貨物を航空貨物に切り替えてください。この情報はCDB01、BILで登録されます。
  notSwitchedToAir:
    item: awbs.awbNumber
    text:
      en: The cargo did not come from the sea through CHG. Check the transport kind.
      ja: CHGで海上から切り替えた貨物ではありません。運送種別を確認してください。
  seaToAirNotLanded:
    item: awbs.awbNumber
    text:
      en: The cargo is not temporarily landed. Leave it out.
      ja: 仮陸揚貨物ではありません。対象から外してください。
  seaToAirDeclared:
    item: awbs.awbNumber
    text:
      en: A transport has been declared for the cargo already. Leave it out, or cancel that transport with SOT.
      ja: この貨物にはすでに保税運送申告があります。対象から外すか、その運送をSOTで取り消してください。
  switchToAirConfirmed:
    item: awbs.awbNumber
    text:
      en: CHH has confirmed the switch to air already. Leave the cargo out.
      ja: 航空貨物への切替えはCHHで確認済みです。対象から外してください。
  blanketUnapproved:
    item: blanketApproval
    text:
      en: The blanket approval is only applied for. Change its `status` in the registry, or make an ordinary declaration.
      ja: この包括保税運送はまだ申請中です。レジストリで `status` を変更するか、通常の保税運送申告にしてください。
  blanketCancelled:
    item: blanketApproval
    text:
      en: The blanket approval has been cancelled. Use another.
      ja: この包括保税運送承認は取り消されています。別の承認番号を使ってください。
  blanketForOtherRoute:
    item: blanketApproval
    text:
      en: The blanket approval is for another origin or destination. Check all three.
      ja: 包括保税運送承認の発送場所または運送先が、入力と異なります。承認番号と両方の場所を確認してください。
  notOfficeOfOrigin:
    item: customsOffice
    text:
      en: The customs office is not the one over the origin. Check that you mean it.
      ja: 発送場所を管轄する税関官署ではありません。間違いがないか確認してください。

outputs:
  airApprovalInside:
    layout: AZZ002
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of air import cargo to a place in the system is approved
      ja: 航空輸入貨物のシステム内向けの申告が承認されたとき
  airApprovalOutside:
    layout: AZZ003
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of air import cargo to a place outside the system is approved
      ja: 航空輸入貨物のシステム外向けの申告が承認されたとき
  airArrivalForm:
    layout: AZZ004
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of air import cargo to a place outside the system is approved
      ja: 航空輸入貨物のシステム外向けの申告が承認されたとき
  reshipmentApproval:
    layout: AZZ005
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of air cargo for re-shipment is approved
      ja: 航空の積戻し未通関貨物の申告が承認されたとき
  seaToAirApproval:
    layout: AZZ006
    to: { en: The declarant, ja: 申告者 }
    when:
      en: A declaration of sea-to-air cargo is approved
      ja: 海上から移送する貨物の申告が承認されたとき
  approvedAirCargo:
    layout: AZZ007
    to:
      en: The managers of the origin and the destination, other than the declarant, if the area has `airTransportNotices`
      ja: 発送場所と運送先の管理者（申告者を除く）。`airTransportNotices` を設定した保税地域に限る
    when: { en: A declaration of air cargo is approved, ja: 航空貨物の申告が承認されたとき }
