code: SOT
name: 保税運送申告（承認）変更
title: Change or cancel a declared transport
area: transport
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: The declarant corrects or cancels a bonded transport that has been declared, or extends the period of one that has been approved.
  ja: 申告者が、申告済みの保税運送を訂正または取り消すか、承認済みの保税運送の期間を延長します。
choices:
  - en: The item IDs of three characters and the result codes below 9001 are published. The functions, the order of the items and the outputs are the project's.
    ja: 3文字の項目IDと9001未満の処理結果コードは公開されているものです。処理区分、項目の順序、出力は本プロジェクト独自のものです。
  - en: A change takes effect at once and at any hour. A declaration under examination stays so.
    ja: 変更は、時間帯にかかわらず直ちに反映します。審査中の申告は審査中のままです。
  - en: A correction changes the items that are filled. It and a cancellation are taken until any of the cargo leaves, and an extension until all of it has arrived.
    ja: 訂正では、入力した項目だけを変更します。訂正と取消しは貨物が少しでも搬出されるまで、期間延長は全量が到着するまで行えます。
  - en: A correction that lists B/Ls keeps those and frees the others. It cannot add one.
    ja: 訂正でB/Lを入力すると、そのB/Lだけを残し、ほかは運送から外します。B/Lの追加はできません。
  - en: A cancelled transport frees its cargo, and only IOL still shows it.
    ja: 取り消した保税運送は貨物を拘束せず、IOLでのみ照会できます。
  - en: A transport of air cargo can be extended and cancelled too, but not corrected.
    ja: 航空貨物の保税運送も期間延長と取消しができますが、訂正はできません。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder, airline, consolidator]
subject: [transportNumber]

items:
  - { use: transportChange, key: processType, required: true, codes: { missing: S0001, value: S0002 } }
  - { use: transportNumber, required: true, codes: { missing: S0003 } }
  - { use: date, key: plannedStart, name: 運送期間開始予定日, id: SDT }
  - { use: date, key: plannedEnd, name: 運送期間終了予定日, id: TEND, required: true, when: { processType: [3] } }
  - { use: transportPurpose, key: purpose }
  - transportKind
  - transportMode
  - { use: transportDestination, key: destination, blankWhen: { processType: [3] } }
  - remarks
  - group: bills
    repeat: 5
    items:
      - { use: billNumber, name: 貨物管理番号, required: true, unique: true }
      - value
      - { use: valueCurrency, required: true, when: { value: filled } }

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U0002, item: [], source: published, clause: result-code list }
  notSpecifiedCarrier: { code: U0003, source: published, clause: result-code list }
  startInExtension:
    code: S0004
    item: plannedStart
    source: published
    clause: result-code list
    text:
      en: An extension does not move the start. Leave it blank.
      ja: 期間延長では開始日を変更できません。空欄にしてください。
  startTooEarly:
    code: S0006
    item: plannedStart
    source: published
    clause: result-code list
    text:
      en: The new start must be after today. Send a later day, or leave it blank.
      ja: 新しい開始日は翌日以降にする必要があります。後の日付を入力するか、空欄にしてください。
  purposeInExtension:
    code: S0007
    item: purpose
    source: published
    clause: result-code list
    text:
      en: KNU cannot be sent with an extension. Leave the purpose blank.
      ja: 期間延長ではKNUを入力できません。運送目的を空欄にしてください。
  purposeBarred: { code: R9102 }
  endsBeforeStart: { code: R9106 }
  transportUnknown: { code: E9001 }
  notDeclaredYet:
    code: E9002
    item: transportNumber
    text:
      en: The transport has not been declared. Change or cancel it with OLC if it waits, and change it with OLA if it is only registered.
      ja: この保税運送はまだ申告されていません。自動起動待ちならOLCで訂正または取消しを、事項登録だけならOLAで変更をしてください。
  approvedOnPaper:
    code: E9003
    item: transportNumber
    text:
      en: The transport was approved on paper. Let whoever recorded it cancel it, with PSH or PAM.
      ja: 書面で承認された保税運送です。登録した利用者が、PSHまたはPAMで取り消してください。
  arrivedAlready:
    code: E9004
    item: transportNumber
    text:
      en: The transport has arrived already. Check the number.
      ja: この保税運送はすでに到着しています。番号を確認してください。
  cargoHasLeft: { code: E9005, item: transportNumber }
  noPeriodYet:
    code: E9006
    item: processType
    text:
      en: The transport is under examination, and has no period yet. Wait for CET.
      ja: この保税運送は審査中で、まだ運送期間がありません。CETを待ってください。
  endNotLater:
    code: E9007
    item: plannedEnd
    text:
      en: The new end is in the past, or no later than the present one. Send a later day.
      ja: 新しい終了日が、過去の日付か、現在の終了日以前です。後の日付を入力してください。
  periodTooLong:
    code: E9008
    item: plannedEnd
    text:
      en: An air transport can last up to 99 days. Send an earlier day.
      ja: 航空貨物の運送期間は99日までです。前の日付を入力してください。
  destinationUnsuited: { code: E9009 }
  destinationOfBlanket:
    code: E9010
    item: destination
    text:
      en: The blanket approval fixes the destination. Cancel the transport and declare another.
      ja: 到着地は包括保税運送承認で決まっています。取り消して、申告し直してください。
  kindUnchangeable:
    code: E9011
    item: transportKind
    text:
      en: The new kind has other checks than the old. Cancel the transport and declare another.
      ja: 変更後の運送種別は、チェックの内容が変更前と異なります。取り消して、申告し直してください。
  airUncorrectable:
    code: E9012
    item: processType
    text:
      en: A transport of air cargo cannot be corrected. Cancel it and send OLT01 again.
      ja: 航空貨物の保税運送は訂正できません。取り消して、OLT01を送信し直してください。
  yenWithDecimals: { code: R9107, item: bills.value }
  billNotDeclared:
    code: E9013
    item: bills.billNumber
    text:
      en: The B/L is not in this transport. Leave it out, and declare it with OLC.
      ja: この保税運送にないB/Lです。対象から外し、OLCで申告してください。
  valueNeeded:
    code: E9014
    item: transportKind
    text:
      en: KR needs a value for each B/L. Send the B/Ls with their values.
      ja: KRでは、B/Lごとに価格が必要です。B/Lと価格を入力してください。

outputs:
  changed:
    layout: SZZ408
    to:
      en: The declarant and the customs office, and once it is approved the managers of the places that it joins or joined
      ja: 申告者と申告先の税関。承認後は、発送地と変更前後の到着地の管理者も
    when: { en: The transport is of sea cargo, ja: 海上貨物の保税運送のとき }
  changedByAir:
    layout: AZZ023
    to:
      en: The declarant and the customs office, and once it is approved the managers of the places that it joins or joined
      ja: 申告者と申告先の税関。承認後は、発送地と変更前後の到着地の管理者も
    when: { en: The transport is of air cargo, ja: 航空貨物の保税運送のとき }
