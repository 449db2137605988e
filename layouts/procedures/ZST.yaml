code: ZST
name: 状態登録
title: Set a state from outside the simulator
area: customs
fidelity: supporting
source: project
summary: Sets or lifts a state that checks read, but whose own procedure the simulator does not have. NACCS has no such procedure.
choices:
  - A state is only set. None of the checks, other effects or outputs of its real procedure take place.
  - EXB creates a cargo record, and lifting it removes the record.
  - EXC starts the container's next voyage, whatever its record held. Lifting it ends the record.
senders: [customs]
subject: [kind, billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 状態コード
    values:
      SHP: clearance on board or on a barge applied for (本船・ふ中扱い承認申請)
      IPC: import declaration selected for inspection (検査扱い)
      EXM: import declaration examined (審査終了)
      RCR: registered for re-shipment (積戻貨物情報登録)
      CHU: merged into other cargo (仕合親)
      RSD: re-shipment declared (積戻し申告)
      RSP: re-shipment permitted by PAE (積戻し許可)
      EXH: export declaration transferred to manual handling by PAE (輸出申告等手作業移行)
      HDA: handling permit applied for (貨物取扱許可申請中)
      SMA: sample permit applied for (見本持出許可申請中)
      SMP: sample permitted and not yet confirmed by MHO (見本持出許可)
      INS: contents inspected (内容点検)
      EXB: export cargo in a bonded area (輸出貨物)
      CTA: a container's own bonded transport approved (保税運送承認)
      EXC: container registered for export (輸出コンテナ)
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
