code: PSH
name: 許可・承認等情報登録（保税）
title: Register a decision on bonded cargo
area: customs
fidelity: supporting
source: project
summary:
  en: Customs records a decision on bonded cargo that it made outside the system, or cancels it.
  ja: 税関が、システム外で行った保税貨物についての許可・承認等を登録するか、取り消します。
choices:
  - en: The kind codes are ours. The kinds are those that other procedures check.
    ja: 種別コードは本プロジェクト独自のものです。種別は、ほかの業務がチェックするものに限っています。
  - en: A permit or transport on paper keeps its number, or gets one if that is blank. A number of the centre's own series is refused.
    ja: 書面による許可や保税運送は、入力された番号を使い、空欄なら番号を払い出します。センターが払い出す体系の番号はエラーにします。
  - en: A transport on paper is a general one of one B/L, from where the cargo lies. It can be cancelled until any of it has left.
    ja: 書面による保税運送は、貨物のある場所からのB/L 1件の一般運送です。貨物が少しでも搬出されるまでは取り消せます。
senders: [customs]
subject: [kind, billNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      LOS: { en: loss reported (亡失届受理), ja: 亡失届受理 }
      DES: { en: destruction approved (滅却承認), ja: 滅却承認 }
      SZS: { en: seized on site (現場収容), ja: 現場収容 }
      SZC: { en: seized at customs (税関内収容), ja: 税関内収容 }
      OTH: { en: other removal approved (その他の搬出承認), ja: その他の搬出承認 }
      TYC:
        en: storage permit granted, as applied for with TYC (他所蔵置許可)
        ja: TYCの申請に対する他所蔵置許可
      TYM: { en: storage permit granted on paper, ja: 書面による他所蔵置許可 }
      OLM: { en: bonded transport approved on paper (保税運送承認), ja: 書面による保税運送承認 }
  - { use: billNumber, required: true, when: { kind: [LOS, DES, SZS, SZC, OTH, OLM] } }
  - use: permitNumber
    required: true
    when: { kind: [TYC] }
    blankWhen: { processType: [1], kind: [LOS, DES, SZS, SZC, OTH, OLM] }
  - { use: user, key: applicant, name: 申請者コード, required: true, when: { processType: [9], kind: [TYM, OLM] } }
  - { use: bondedArea, name: 他所蔵置場所コード, required: true, when: { processType: [9], kind: [TYM] } }
  - { use: transportDestination, key: destination, required: true, when: { processType: [9], kind: [OLM] } }
  - use: date
    key: plannedEnd
    name: 運送期間終了日
    id: TEND
    note:
      en: Blank or past gives the usual period.
      ja: 空欄または過去の日付の場合は、通常の運送期間になります。

notice: [processType, { use: kindCode, key: kind }, billNumber, permitNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  applicationUnknown:
    code: E9004
    item: permitNumber
    text:
      en: No application has this number. Check it.
      ja: この番号の申請はありません。番号を確認してください。
  numberTaken:
    code: E9005
    item: permitNumber
    text:
      en: The number is in use, or is of a series that the centre issues. Leave it blank to get one.
      ja: 使用中の番号か、センターが払い出す体系の番号です。空欄にすると番号を払い出します。
  placeHasManager: { code: E9006 }
  notInStorage:
    code: E9007
    item: billNumber
    text:
      en: The cargo is in no bonded area. Wait until it is carried in.
      ja: 貨物がどの保税地域にも蔵置されていません。搬入されるまで待ってください。
  destinationUnsuited: { code: E9008 }
  cargoHasLeft: { code: E9009, item: billNumber }
  switchedToAir: { code: E9010 }

outputs:
  storagePermit:
    layout: SZZ451
    deferred: true
    to: { en: The applicant, ja: 申請者 }
    when: { en: A storage permit is granted, ja: 他所蔵置を許可したとき }
  paperPermit:
    layout: SZZ451
    to: { en: The applicant, ja: 申請者 }
    when: { en: A storage permit on paper is recorded, ja: 書面による他所蔵置許可を登録したとき }
  approvedCargo:
    to: { en: The managers of the origin and the destination, ja: 発送地と到着地の管理者 }
    when: { en: A transport is registered, ja: 保税運送を登録したとき }
