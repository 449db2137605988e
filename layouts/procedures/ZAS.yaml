code: ZAS
name: 航空貨物状態登録
title: Set a state of air cargo from outside the simulator
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Sets or lifts a state of air cargo that checks read, but whose own procedure the simulator does not have. NACCS has no such procedure.
  ja: チェックでは参照するものの、登録する業務がシミュレーターにない航空貨物の状態を、登録または解除します。NACCSにこの業務はありません。
choices:
  - en: A state is only set. None of the checks, other effects or outputs of its real procedure take place.
    ja: 状態を登録するだけです。本来の業務のチェック、その他の処理、出力は行いません。
  - en: The kinds that start with X are for export cargo, and the others for import cargo.
    ja: Xで始まる状態コードは輸出貨物用、その他は輸入貨物用です。
  - en: The preliminary declarations Z, T, J and U have no kind, since no check reads them.
    ja: 予備申告のZ、T、J、Uは、参照するチェックがないため状態コードがありません。
senders: [customs]
subject: [kind, awbNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 状態コード
    values:
      ULD: { en: held in a ULD (ULD収容), ja: ULD収容 }
      DCL: { en: import declared (輸入申告等), ja: 輸入申告等 }
      DCS:
        en: preliminary declaration S, to clear at the bonded area (到着即時輸入申告扱い)
        ja: 予備申告S（その保税地域で通関、到着即時輸入申告扱い）
      HDA: { en: handling permit applied for (貨物取扱許可申請中), ja: 貨物取扱許可申請中 }
      SMA: { en: sample permit applied for (見本持出許可申請中), ja: 見本持出許可申請中 }
      PAI: { en: permit or approval registered by PAI, ja: PAIによる許可・承認 }
      AST: { en: loading as aircraft's stores approved by PAK (外貨機用品積込承認), ja: 外貨機用品積込承認 }
      SST: { en: loading as ship's stores approved by PAK (外貨船用品積込承認), ja: 外貨船用品積込承認 }
      UNA: { en: unaccompanied baggage permitted by PAK (別送品輸入許可), ja: 別送品輸入許可 }
      OVR: { en: more packages than manifested (不突合（オーバー）), ja: 不突合（オーバー） }
      XUL: { en: stowed in a ULD (ULD積付け), ja: ULD積付け }
      XOU:
        en: part carried out of the bonded area, until BIN01 carries it in (搬出)
        ja: 保税地域から一部を搬出（BIN01で搬入されるまで）
      XHA: { en: handling permit applied for (貨物取扱許可申請中), ja: 貨物取扱許可申請中 }
      XSA: { en: sample permit applied for (見本持出許可申請中), ja: 見本持出許可申請中 }
      XHD: { en: being handled (貨物取扱中), ja: 貨物取扱中 }
      XAC: { en: accident confirmed (事故確認), ja: 事故確認 }
      XHL: { en: on hold (貨物差止め), ja: 貨物差止め }
      XMN: { en: transferred to manual handling (手作業移行), ja: 手作業移行 }
      XCP: { en: correction waiting for approval (訂正承認保留), ja: 訂正承認保留 }
      XLD: { en: loaded (搭載完了), ja: 搭載完了 }
  - { use: awbNumber, required: true }
  - use: bondedArea
    required: true
    when: { processType: [9], kind: [DCS, XOU] }
    note: { en: Only DCS and XOU read it., ja: DCSとXOUだけが参照します。 }

notice: [processType, { use: kindCode, key: kind }, awbNumber]

rules:
  awbUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
