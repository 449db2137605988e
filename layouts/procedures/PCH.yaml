code: PCH
name: 許可・承認等情報登録（輸入保税）
title: Register a decision on air import cargo
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Customs records a decision on import cargo in bond, or cancels it.
  ja: 税関が、保税中の輸入貨物についての許可・承認等を登録するか、取り消します。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: The kind codes are ours. Cancelling ACC makes the accident unconfirmed again.
    ja: 種別コードは本プロジェクト独自のものです。ACCを取り消すと、事故は未確認に戻ります。
senders: [customs]
subject: [kind, awbNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      DSP: { en: disposal reported (廃棄届受理), ja: 廃棄届受理 }
      DES: { en: destruction approved (滅却承認), ja: 滅却承認 }
      LOS: { en: loss reported (亡失届受理), ja: 亡失届受理 }
      TRA: { en: transport approved on paper (保税運送承認), ja: 保税運送承認 }
      SZC: { en: seized at customs (税関内収容), ja: 税関内収容 }
      SZS: { en: seized on site (現場収容), ja: 現場収容 }
      HLD: { en: movement stopped (貨物の移動差止), ja: 貨物の移動差止 }
      MAN: { en: transferred to manual handling (貨物手作業移行), ja: 貨物手作業移行 }
      DEL: { en: deletion of the record accepted (登録情報削除容認), ja: 登録情報削除容認 }
      ACC: { en: accident confirmed (事故確認), ja: 事故確認 }
      STO: { en: storage outside a bonded area permitted (他所蔵置許可), ja: 他所蔵置許可 }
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
  noAccident:
    code: E9005
    item: awbNumber
    text:
      en: No accident to this cargo has been reported. Check its number.
      ja: この貨物には事故の通知がありません。番号を確認してください。
