code: ZAS
name: 航空貨物状態登録
title: Set a state of air cargo from outside the simulator
area: air
system: air
fidelity: supporting
source: project
summary: Sets or lifts a state of air cargo that checks read, but whose own procedure the simulator does not have. NACCS has no such procedure.
choices:
  - A state is only set. None of the checks, other effects or outputs of its real procedure take place.
  - The kinds that start with X are for export cargo, and the others for import cargo.
  - The preliminary declarations Z, T, J and U have no kind, since no check reads them.
senders: [customs]
subject: [kind, awbNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 状態コード
    values:
      ULD: held in a ULD (ULD収容)
      DCL: import declared (輸入申告等)
      DCS: preliminary declaration S, to clear at the bonded area (到着即時輸入申告扱い)
      HDA: handling permit applied for (貨物取扱許可申請中)
      SMA: sample permit applied for (見本持出許可申請中)
      PAI: permit or approval registered by PAI
      AST: loading as aircraft's stores approved by PAK (外貨機用品積込承認)
      SST: loading as ship's stores approved by PAK (外貨船用品積込承認)
      UNA: unaccompanied baggage permitted by PAK (別送品輸入許可)
      OVR: more packages than manifested (不突合（オーバー）)
      XUL: stowed in a ULD (ULD積付け)
      XOU: part carried out of the bonded area, until BIN01 carries it in (搬出)
      XHA: handling permit applied for (貨物取扱許可申請中)
      XSA: sample permit applied for (見本持出許可申請中)
      XHD: being handled (貨物取扱中)
      XAC: accident confirmed (事故確認)
      XHL: on hold (貨物差止め)
      XMN: transferred to manual handling (手作業移行)
      XCP: correction waiting for approval (訂正承認保留)
      XLD: loaded (搭載完了)
  - { use: awbNumber, required: true }
  - { use: bondedArea, required: true, when: { processType: [9], kind: [DCS, XOU] }, note: Only DCS and XOU read it. }

notice: [processType, { use: kindCode, key: kind }, awbNumber]

rules:
  awbUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
