# What the manifest procedures (積荷目録) share.
items:
  discharged:
    name: 船卸済表示
    attr: an
    width: 1
    values:
      P: { en: discharged, ja: 船卸済み }
  declarationStatus:
    name: 申告状況表示
    attr: an
    width: 1
    values:
      H: { en: the declaration has started, ja: 本申告起動済み }
      Z: { en: "preliminary, to start at carry-in", ja: 予備申告（搬入時に起動） }
      U: { en: "preliminary, to start on arrival", ja: 予備申告（到着時に起動） }
      G: { en: "preliminary, to start before arrival", ja: 予備申告（到着前に起動） }

blocks:
  # The four items that name one carrier's manifest for one port call (船舶情報).
  manifestKey:
    - { use: vessel, required: true }
    - { use: carrier, required: true }
    - { use: dischargePort, required: true }
    - dischargePortSuffix

  # One B/L or a set of empty containers. Items that AMR has too stand in its order.
  manifestEntry:
    - include: entryHeading
    - include: entryContent

  entryHeading:
    - { use: vessel, required: true }
    - operatorVoyage
    - voyage
    - { use: carrier, required: true }
    - { use: loadingPort, required: true, when: { billNumber: filled } }
    - billNumber
    - { use: dischargePort, required: true }
    - dischargePortSuffix
    - { use: arrivalDate, name: 入港予定年月日 }
    - { use: operator, required: true }

  entryContent:
    - { include: manifestCargo, when: { billNumber: filled }, blankWhen: { billNumber: blank } }
    - { use: blanketApproval, blankWhen: { billNumber: blank } }
    - include: landing
    - { include: transit, blankWhen: { billNumber: blank } }
    - { use: otherLaws, blankWhen: { billNumber: blank } }
    - remarks
    - reference
    - use: container
      key: containers
      repeat: 200
      min: 1
      when: { billNumber: blank }

  manifestCargo:
    # The module checks these places, since temporarily landed cargo may name unknown ones.
    - { include: destinations, set: { deliveryPlace: { table: "" }, finalDestination: { table: "" } } }
    - include: parties
    - include: goodsDescription
    - include: charges

  # What a cargo record keeps only to echo it.
  cargoText:
    - include: manifestCargo
      omit: [packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit, specialCargo]
    - otherLaws
    - remarks
    - reference

  # Items 2 to 12 of SAS085, with which IMI's other lists start too.
  manifestHeading:
    - { use: resultCode, required: true }
    - { use: inquiryType, required: false }
    - vessel
    - { use: vesselName, name: 船名 }
    - dischargePort
    - dischargePortSuffix
    - carrier
    - { use: user, key: registrant, name: 積荷目録情報登録者, required: true }
    - voyage
    - arrivalDate
    - { use: flag, key: submitted, name: 積荷目録提出済表示 }

  # What the notices of a submission start with.
  submittedManifest:
    - include: manifestKey
    - vesselName
    - voyage
    - arrivalDate
    - { use: user, key: submitter, name: 積荷目録提出者 }
    - { use: date, key: noticeDate, name: 提出年月日 }

  yardChange:
    - include: manifestKey
    - { use: operator, key: previousOperator, name: 変更前コンテナオペレーション会社コード, id: BOPE, required: true }
    - use: operator
      required: true
      note: { en: A container yard's user code., ja: CYの利用者コードです。 }

rules:
  yardChangePending:
    item: vessel
    text:
      en: CMC is moving this manifest to another yard. Send it again in a minute.
      ja: この積荷目録はCMCでCYを変更中です。1分後に再送信してください。
  manifestUnknown:
    item: vessel
    text:
      en: The carrier has no manifest for this vessel, port and suffix. Check all four, or register one with MFR.
      ja: この船舶、船卸港、枝番には、この船会社の積荷目録がありません。4項目を確認するか、MFRで登録してください。
  manifestSubmitted:
    item: vessel
    text:
      en: The manifest has been submitted with DMF. Change it with CMF02. For a later call at the same port, send
        another suffix.
      ja: 積荷目録はDMFで提出済みです。CMF02で変更してください。同じ港への次回の寄港であれば、別の枝番を入力してください。
  fullWithoutBill:
    item: containers.emptyOrFull
    text:
      en: A B/L's containers are full (5), and those without a B/L are empty (4). Correct one or the other.
      ja: B/Lのあるコンテナは実入り（5）、B/Lのないコンテナは空（4）です。どちらかを訂正してください。
  transitWithoutLanding:
    item: transitStart
    text:
      en: Only temporarily landed cargo has a transit on the manifest. Send 28 or declare it with OLC.
      ja: 積荷目録に保税運送を登録できるのは仮陸揚貨物だけです。仮陸揚識別に28を入力するか、OLCで申告してください。
  containerListed:
    item: containers.containerNumber
    text:
      en: The container is on this port call already, and is empty, discharged, or another carrier's or operator's.
        Check its number.
      ja: このコンテナは同じ寄港に登録済みで、空コンテナ、船卸済み、またはほかの船会社やコンテナオペレーション会社のものです。番号を確認してください。
  tooManyBillsInContainer:
    item: containers.containerNumber
    text:
      en: The container holds its limit of 100 B/Ls. Check its number.
      ja: このコンテナのB/Lは上限の100件に達しています。番号を確認してください。
  containerAtOtherPort:
    item: containers.containerNumber
    text:
      en: The container is registered for another discharge port. Check its number.
      ja: このコンテナは別の船卸港で登録されています。番号を確認してください。
  containerJustExported:
    item: containers.containerNumber
    text:
      en: The container has been in use for export within the last four days, without Sundays and holidays. Check its
        number, or wait.
      ja: このコンテナは、過去4日以内（日曜日と祝日を除く）に輸出で使われています。番号を確認するか、期間が過ぎるのを待ってください。
  tooManyCarriers:
    item: carrier
    text:
      en: The vessel has its limit of 20 carriers. Use one of those or wait until its earlier calls are discharged.
      ja: この船舶の船会社は上限の20社に達しています。登録済みの船会社を使うか、先の寄港の船卸が終わるのを待ってください。
  tooManyOperators:
    item: operator
    text:
      en: The port call has its limit of five container operators. Use one of those.
      ja: この寄港のコンテナオペレーション会社は上限の5社に達しています。登録済みのものを使ってください。
  tooManyEntries:
    item: vessel
    text:
      en:
        The vessel would pass its limit of 9,999 B/Ls and containers together. Finish one of its calls with DMF and PKI,
        and put the rest on another call or suffix.
      ja: この船舶のB/Lとコンテナの合計が、上限の9,999件を超えます。いずれかの寄港のDMFとPKIを済ませてから、残りを別の寄港または枝番で登録してください。

outputs:
  arrivalDeclaration:
    layout: SZZ100
    to: { en: The container operator, ja: コンテナオペレーション会社 }
    when:
      en: Containerised cargo for a yard has a preliminary declaration that is to start on arrival
      ja: CYに船卸するコンテナ貨物に、到着時に起動する予備申告があるとき
