code: PSH
name: 許可・承認等情報登録（保税）
title: Register a decision on bonded cargo
area: customs
fidelity: supporting
source: project
summary: Customs records a decision on bonded cargo that it made outside the system, or cancels it.
choices:
  - The kind codes are ours. The kinds are those that other procedures check.
  - A permit or transport on paper keeps its number, or gets one if that is blank. A number of the centre's own series is refused.
  - A transport on paper is a general one of one B/L, from where the cargo lies. It can be cancelled until any of it has left.
senders: [customs]
subject: [kind, billNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      LOS: loss reported (亡失届受理)
      DES: destruction approved (滅却承認)
      SZS: seized on site (現場収容)
      SZC: seized at customs (税関内収容)
      OTH: other removal approved (その他の搬出承認)
      TYC: storage permit granted, as applied for with TYC (他所蔵置許可)
      TYM: storage permit granted on paper
      OLM: bonded transport approved on paper (保税運送承認)
  - { use: billNumber, required: true, when: { kind: [LOS, DES, SZS, SZC, OTH, OLM] } }
  - use: permitNumber
    required: true
    when: { kind: [TYC] }
    blankWhen: { processType: [1], kind: [LOS, DES, SZS, SZC, OTH, OLM] }
  - { use: user, key: applicant, name: 申請者コード, required: true, when: { processType: [9], kind: [TYM, OLM] } }
  - { use: bondedArea, name: 他所蔵置場所コード, required: true, when: { processType: [9], kind: [TYM] } }
  - { use: transportDestination, key: destination, required: true, when: { processType: [9], kind: [OLM] } }
  - { use: date, key: plannedEnd, name: 運送期間終了日, id: TEND, note: Blank or past gives the usual period. }

notice: [processType, { use: kindCode, key: kind }, billNumber, permitNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  applicationUnknown: { code: E9004, item: permitNumber, text: No application has this number. Check it. }
  numberTaken:
    code: E9005
    item: permitNumber
    text: The number is in use, or is of a series that the centre issues. Leave it blank to get one.
  placeHasManager: { code: E9006 }
  notInStorage: { code: E9007, item: billNumber, text: The cargo is in no bonded area. Wait until it is carried in. }
  destinationUnsuited: { code: E9008 }
  cargoHasLeft: { code: E9009, item: billNumber }
  switchedToAir: { code: E9010 }

outputs:
  storagePermit: { layout: SZZ451, deferred: true, to: The applicant, when: A storage permit is granted }
  paperPermit: { layout: SZZ451, to: The applicant, when: A storage permit on paper is recorded }
  approvedCargo: { to: The managers of the origin and the destination, when: A transport is registered }
