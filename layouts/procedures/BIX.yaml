code: BIX
name: システム外搬入確認取消
title: Cancel a carry-in from outside the system
area: carry-in
fidelity: supporting
source: project
summary: Cancels what BIB, CYB or CYD registered for a B/L, or gives it another number, within three days.
choices:
  - The day of the registration is the first of the three days. Saturdays count; Sundays and national holidays do not.
  - Only the user who registered the carry-in may cancel it. An empty container cannot be cancelled.
  - With MIS the record moves to the new number at once, and is pending there until ZCP releases it. That day's G01 has its carry-in.
  - Otherwise the record ends, as does a container that this leaves empty. The number is free again once ZCP has released it.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - { use: billNumber, name: 削除貨物管理番号, id: DCG, required: true, codes: { missing: S0010 } }
  - key: reason
    name: 削除理由コード
    id: SKC
    attr: an
    width: 3
    required: true
    values: { DBL: registered twice, MIS: the B/L number was mistyped, OTH: other }
    codes: { missing: S0020, value: S0021 }
  - key: explanation
    name: 削除理由
    id: RSN
    attr: j
    width: 140
    required: true
    when: { reason: [DBL, OTH] }
    note: With DBL, the number to keep.
    codes: { characters: S0030, missing: R0010 }
  - use: billNumber
    key: newBillNumber
    name: 新貨物管理番号
    id: NCG
    required: true
    when: { reason: [MIS] }
    blankWhen: { reason: [DBL, OTH] }
    codes: { characters: S0040, format: S0040, missing: R0020, forbidden: R0030 }

notice: [billNumber, { use: billNumber, key: newBillNumber, name: 新貨物管理番号 }]

rules:
  otherCarryInRegistrant: { code: U9001 }
  billUnknown: { code: E9001 }
  notFromOutside: { code: E9002 }
  tooLateToCancelCarryIn: { code: E9003 }
  correctionPending: { code: E9004 }
  cargoBuiltOn: { code: E9005 }
  billRegistered: { code: E9006, item: newBillNumber }
  declarationStarted: { code: E9007, item: newBillNumber }
  billOnManifest: { code: E9008, item: newBillNumber }
  billFromOutside: { code: E9009, item: newBillNumber }

outputs:
  pendingCorrection: { when: Always }
