code: PCH
name: 許可・承認等情報登録（輸入保税）
title: Register a decision on air import cargo
area: air
system: air
fidelity: supporting
source: project
summary: Customs records a decision on import cargo in bond, or cancels it.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - The kind codes are ours. Cancelling ACC makes the accident unconfirmed again.
senders: [customs]
subject: [kind, awbNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      DSP: disposal reported (廃棄届受理)
      DES: destruction approved (滅却承認)
      LOS: loss reported (亡失届受理)
      TRA: transport approved on paper (保税運送承認)
      SZC: seized at customs (税関内収容)
      SZS: seized on site (現場収容)
      HLD: movement stopped (貨物の移動差止)
      MAN: transferred to manual handling (貨物手作業移行)
      DEL: deletion of the record accepted (登録情報削除容認)
      ACC: accident confirmed (事故確認)
      STO: storage outside a bonded area permitted (他所蔵置許可)
  - { use: awbNumber, required: true }
  - use: bondedArea
    name: 他所蔵置場所
    required: true
    when: { kind: [STO] }
    blankWhen: { kind: [DSP, DES, LOS, TRA, SZC, SZS, HLD, MAN, DEL, ACC] }
  - { use: user, key: applicant, name: 申請者コード, required: true, when: { processType: [9], kind: [STO] } }
  - use: date
    key: permitEnd
    name: 他所蔵置期間終了日
    id: PEND
    required: true
    when: { processType: [9], kind: [STO] }

notice: [processType, { use: kindCode, key: kind }, awbNumber]

rules:
  permitEndPassed: { code: S9101 }
  awbUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  notStoragePlace: { code: E9004 }
  noAccident: { code: E9005, item: awbNumber, text: No accident to this cargo has been reported. Check its number. }
