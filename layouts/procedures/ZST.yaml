code: ZST
name: 状態登録
title: Set a state from outside the simulator
area: customs
fidelity: supporting
source: project
summary:
  en: Sets or lifts a state that checks read, but whose own procedure the simulator does not have. NACCS has no such procedure.
  ja: チェックでは参照するものの、登録する業務がシミュレーターにない状態を、登録または解除します。NACCSにこの業務はありません。
choices:
  - en: A state is only set. None of the checks, other effects or outputs of its real procedure take place.
    ja: 状態を登録するだけです。本来の業務のチェック、その他の処理、出力は行いません。
  - en: EXB creates a cargo record, and lifting it removes the record.
    ja: EXBは貨物情報を作成し、解除すると削除します。
  - en: EXC starts the container's next voyage, whatever its record held. Lifting it ends the record.
    ja: EXCは、それまでの情報にかかわらず、コンテナの次の航海を開始します。解除するとコンテナの情報は終了します。
senders: [customs]
subject: [kind, billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 状態コード
    values:
      SHP:
        en: clearance on board or on a barge applied for (本船・ふ中扱い承認申請)
        ja: 本船・ふ中扱い承認申請
      IPC: { en: import declaration selected for inspection (検査扱い), ja: 検査扱い }
      EXM: { en: import declaration examined (審査終了), ja: 審査終了 }
      RCR: { en: registered for re-shipment (積戻貨物情報登録), ja: 積戻貨物情報登録 }
      CHU: { en: merged into other cargo (仕合親), ja: 仕合親 }
      RSD: { en: re-shipment declared (積戻し申告), ja: 積戻し申告 }
      RSP: { en: re-shipment permitted by PAE (積戻し許可), ja: 積戻し許可 }
      EXH:
        en: export declaration transferred to manual handling by PAE (輸出申告等手作業移行)
        ja: 輸出申告等手作業移行
      HDA: { en: handling permit applied for (貨物取扱許可申請中), ja: 貨物取扱許可申請中 }
      SMA: { en: sample permit applied for (見本持出許可申請中), ja: 見本持出許可申請中 }
      SMP:
        en: sample permitted and not yet confirmed by MHO (見本持出許可)
        ja: 見本持出許可（MHOで未確認）
      INS: { en: contents inspected (内容点検), ja: 内容点検 }
      EXB: { en: export cargo in a bonded area (輸出貨物), ja: 保税地域にある輸出貨物 }
      CTA:
        en: a container's own bonded transport approved (保税運送承認)
        ja: コンテナ自体の保税運送承認
      EXC: { en: container registered for export (輸出コンテナ), ja: 輸出コンテナ }
  - {
      use: billNumber,
      required: true,
      when: { kind: [SHP, IPC, EXM, RCR, CHU, RSD, RSP, EXH, HDA, SMA, SMP, INS, EXB] },
      blankWhen: { kind: [CTA, EXC] },
    }
  - {
      use: containerNumber,
      required: true,
      when: { kind: [CTA, EXC] },
      blankWhen: { kind: [SHP, IPC, EXM, RCR, CHU, RSD, RSP, EXH, HDA, SMA, SMP, INS, EXB] },
    }
  - use: bondedArea
    required: true
    when: { processType: [9], kind: [EXB] }
    blankWhen: { kind: [SHP, IPC, EXM, RCR, CHU, RSD, RSP, EXH, HDA, SMA, SMP, INS, CTA] }

notice: [processType, { use: kindCode, key: kind }, billNumber, containerNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  containerUnknown: { code: E9004, item: containerNumber }
  billRegistered: { code: E9005 }
