code: PAM
name: 保税運送承認等確認登録
title: Record a transport approved on paper
area: transport
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: The yard or warehouse that holds a B/L records the bonded transport that customs has approved on paper, or cancels the record. A carry-out follows, and then BIA or SAT.
  ja: B/Lを蔵置しているCYまたは保税蔵置場が、税関が書面で承認した保税運送を登録するか、その登録を取り消します。その後、搬出を登録し、BIAまたはSATを行います。
choices:
  - en: The senders and the kind OLM are published. The items and the result codes are the project's.
    ja: 入力者と種別OLMは公開されているものです。項目と処理結果コードは本プロジェクト独自のものです。
  - en: It has the effect of PSH with OLM. With no applicant, the sender counts as the declarant.
    ja: 処理はPSHのOLMと同じです。申請者が空欄の場合は、入力者を申告者とします。
senders: [warehouse, yard]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    values: { OLM: { en: bonded transport approved on paper (保税運送承認), ja: 書面による保税運送承認 } }
  - { use: billNumber, required: true }
  - { use: permitNumber, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - { use: user, key: applicant, name: 申請者コード }
  - { use: transportDestination, key: destination, required: true, when: { processType: [9] } }
  - use: date
    key: plannedEnd
    name: 運送期間終了日
    id: TEND
    note:
      en: Blank or past gives the usual period.
      ja: 空欄または過去の日付の場合は、通常の運送期間になります。

notice: [processType, { use: kindCode, key: kind }, billNumber, permitNumber]

rules:
  noBondedArea: { code: U9001 }
  recordedByAnother:
    code: U9002
    item: billNumber
    text:
      en: Another user recorded or declared this transport. Let that user cancel it.
      ja: 別の利用者が登録または申告した保税運送です。その利用者から取り消してください。
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  numberTaken:
    code: E9005
    item: permitNumber
    text:
      en: The number is in use, or is of a series that the centre issues. Check it.
      ja: 使用中の番号か、センターが払い出す体系の番号です。番号を確認してください。
  notInStorage:
    code: E9007
    item: billNumber
    text:
      en: The cargo is in no bonded area. Wait until it is carried in.
      ja: 貨物がどの保税地域にも蔵置されていません。搬入されるまで待ってください。
  destinationUnsuited: { code: E9008 }
  cargoHasLeft: { code: E9009, item: billNumber }
  switchedToAir: { code: E9010 }
  storedElsewhere:
    code: E9011
    item: billNumber
    text:
      en: The cargo lies in another bonded area. Let that area's user send this.
      ja: 貨物は別の保税地域に蔵置されています。その保税地域の利用者から送信してください。
  cargoBarred:
    code: E9012
    item: billNumber
    text:
      en: The cargo is held, damaged, under correction or handled on paper, or has been released. See its states with ICG.
      ja: 差止め、事故、訂正保留、手作業移行のいずれかの状態か、許可・承認済みの貨物です。ICGで状態を確認してください。

outputs:
  approvedCargo:
    to: { en: The managers of the origin and the destination, ja: 発送地と到着地の管理者 }
    when: { en: A transport is registered, ja: 保税運送を登録したとき }
