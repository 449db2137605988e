# What the procedures that bring cargo into a bonded area, or check its state, share.
items:
  carryInDate: { name: 搬入年月日, id: DTM, attr: n, width: 8, format: date }
  carryInTime: { name: 搬入時刻, id: TIM, attr: n, width: 4, format: time }

blocks:
  accidentReport:
    - key: accidentFlag
      name: 事故税関通知識別コード
      id: ACCF
      attr: an
      width: 1
      values: { Z: { en: tell customs, ja: 税関に通知する }, M: { en: do not tell customs, ja: 税関に通知しない } }
      required: true
      when: { accidentCodes: filled }
    - { key: accidentCodes, name: 事故コード, id: ACCC, attr: an, width: 5, table: accidentKinds, repeat: 5 }

  arrivedCargo:
    - billNumber
    - bondedArea
    - carryInDate
    - carryInTime
    - vessel
    - goods
    - marks
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - specialCargo

rules:
  noBondedArea:
    text:
      en: The sender manages no bonded area. Name it as the `manager` of one under `bondedAreas` in the registry.
      ja: 入力者が管理する保税地域がありません。レジストリの `bondedAreas` で、いずれかの `manager` にこの利用者を指定してください。
  billUnknown:
    item: billNumber
    text:
      en: The B/L has no cargo record. Check its number. MFR, NVC01 or BIB makes the record.
      ja: このB/Lの貨物情報は登録されていません。番号を確認してください。この情報はMFR、NVC01、BIBで登録されます。
  billRegistered:
    item: billNumber
    text:
      en: The B/L has a cargo record already. Check its number. If TYC made the record, carry the cargo in with BIB, or have the application or permit cancelled.
      ja: このB/Lの貨物情報は登録済みです。番号を確認してください。TYCで作成された貨物情報の場合は、BIBで搬入確認をするか、申請または許可の取消しが必要です。
  billOnManifest:
    item: billNumber
    text:
      en: The B/L is on this port call's manifest already. Correct it there.
      ja: このB/Lはすでにこの寄港の積荷目録にあります。積荷目録の側で訂正してください。
  billFromOutside:
    item: billNumber
    text:
      en: The B/L has been carried in from outside the system. Check its number.
      ja: このB/Lはシステム外から搬入済みです。番号を確認してください。
  declarationStarted:
    item: billNumber
    text:
      en: The preliminary import declaration for this B/L has started already. Ask customs.
      ja: このB/Lの予備申告は、すでに本申告が起動しています。税関に相談してください。
  switchedToAir:
    item: billNumber
    text:
      en: CHG has switched the cargo to air. Move it under its AWB with OLT01.
      ja: この貨物はCHGで航空に切り替えられています。AWB番号でOLT01により運送してください。
  onHold:
    item: billNumber
    text:
      en: Customs has put the cargo on hold. Wait until it lifts the hold.
      ja: 税関がこの貨物を差し止めています。解除を待ってください。
  containerOnHold:
    text:
      en: Customs has put the container on hold. Wait until it lifts the hold.
      ja: 税関がこのコンテナを差し止めています。解除を待ってください。
  correctionPending:
    item: billNumber
    text:
      en: A correction of this cargo is pending. Wait until customs releases it.
      ja: この貨物は訂正保留中です。税関による解除を待ってください。
  manualHandling:
    item: billNumber
    text:
      en: The cargo has been transferred to manual handling. Go on outside the system.
      ja: この貨物は手作業に移行しています。システム外で手続してください。
  accident:
    item: billNumber
    text:
      en: The cargo has an accident that customs has not confirmed. Wait for DMC.
      ja: この貨物には、税関が確認していない事故があります。DMCを待ってください。
  containerAccident:
    text:
      en: The container has an accident that customs has not confirmed. Wait for DMC.
      ja: このコンテナには、税関が確認していない事故があります。DMCを待ってください。
  blanketUnknown:
    item: blanketApproval
    text:
      en: The blanket approval is unknown. Correct it, or add it under `blanketApprovals` in the registry.
      ja: この包括保税運送承認は登録されていません。訂正するか、レジストリの `blanketApprovals` に追加してください。
  blanketOfAnother:
    item: blanketApproval
    text:
      en: The blanket approval is another user's. Let its holder send it.
      ja: この包括保税運送承認は別の利用者のものです。承認を受けた利用者から送信してください。
  blanketExpired:
    item: blanketApproval
    text:
      en: The blanket approval is not in force today. Use a current one.
      ja: この包括保税運送承認は本日は有効ではありません。有効な承認を使ってください。
  blanketFromElsewhere:
    item: blanketApproval
    text:
      en: The blanket approval is for transport from another place. Check it.
      ja: この包括保税運送承認は別の発送地のものです。確認してください。
  checkDigit:
    item: containers.containerNumber
    text:
      en: The container number fails the ISO 6346 check. Look for a typing error.
      ja: コンテナ番号がISO 6346のチェックに合いません。入力誤りがないか確認してください。
  deliveryPlaceUnknown:
    item: deliveryPlace
    text:
      en: The place is unknown. Correct it, or add it under `codes.ports` in the registry.
      ja: この地名コードは登録されていません。訂正するか、レジストリの `codes.ports` に追加してください。
  finalDestinationUnknown:
    item: finalDestination
    text:
      en: The place is unknown. Correct it, or add it under `codes.ports` in the registry.
      ja: この地名コードは登録されていません。訂正するか、レジストリの `codes.ports` に追加してください。
  deliveryPlaceReplaced:
    item: deliveryPlace
    text:
      en: The place is unknown and is kept as its country and ZZZ. Check it.
      ja: この地名コードは登録されていないため、国名コードとZZZに置き換えました。確認してください。
  finalDestinationReplaced:
    item: finalDestination
    text:
      en: The place is unknown and is kept as its country and ZZZ. Check it.
      ja: この地名コードは登録されていないため、国名コードとZZZに置き換えました。確認してください。

outputs:
  dangerousCargo:
    layout: SZZ150
    to: { en: Customs over the bonded area, ja: 保税地域を管轄する税関 }
    when:
      en: Cargo comes in whose special cargo code must be told to customs
      ja: 税関への通知が必要な特殊貨物コードの貨物を搬入したとき
  accident:
    layout: SZZ151
    to: { en: Customs over the bonded area, ja: 保税地域を管轄する税関 }
    when: { en: The accident flag is Z, ja: 事故税関通知識別コードがZのとき }
  startCancelled:
    layout: SZZ152
    deferred: true
    to: { en: Who registered the start, ja: 自動起動を登録した利用者 }
    when:
      en: An accident cancels what was to start at carry-in
      ja: 事故によって搬入時の自動起動を取り消したとき
