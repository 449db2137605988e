code: BIX
name: システム外搬入確認取消
title: Cancel a carry-in from outside the system
area: carry-in
fidelity: supporting
source: project
summary:
  en: Cancels what BIB, BIE, CYB or CYD registered for a B/L, or gives it another number, within three days.
  ja: BIB、BIE、CYB、CYDで登録したB/Lを、3日以内に取り消すか、別の番号に訂正します。
choices:
  - en: The day of the registration is the first of the three days. Saturdays count; Sundays and national holidays do not.
    ja: 登録した日を3日間の1日目とします。土曜日は数え、日曜日と祝日は数えません。
  - en: Only the user who registered the carry-in may cancel it. An empty container cannot be cancelled.
    ja: 取り消せるのは搬入を登録した利用者だけです。空コンテナは取り消せません。
  - en: With MIS the record moves to the new number at once, and is pending there until ZCP releases it. That day's G01 has its carry-in.
    ja: MISでは貨物情報がすぐに新しい番号へ移り、ZCPで解除されるまで訂正保留になります。搬入はその日のG01に載ります。
  - en: Otherwise the record ends, as does a container that this leaves empty. The number is free again once ZCP has released it.
    ja: それ以外では貨物情報に削除表示を付け、空になったコンテナにも付けます。ZCPで解除されると、その番号を再び使えます。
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
    values:
      DBL: { en: registered twice, ja: 二重登録 }
      MIS: { en: the B/L number was mistyped, ja: B/L番号の入力誤り }
      OTH: { en: other, ja: その他 }
    codes: { missing: S0020, value: S0021 }
  - key: explanation
    name: 削除理由
    id: RSN
    attr: j
    width: 140
    required: true
    when: { reason: [DBL, OTH] }
    note:
      en: With DBL, the number to keep.
      ja: DBLのときは、残すほうの番号を入力します。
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
  pendingCorrection: { when: { en: Always, ja: 常に } }
