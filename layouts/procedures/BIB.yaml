code: BIB
name: システム外搬入確認（輸入貨物）
title: Carry in loose cargo from outside the system
area: carry-in
fidelity: described
source: project
summary:
  en: Registers one B/L that has come, in no container, from a place outside the system, under up to 30 approvals or boat notes.
  ja: システム外から届いた、コンテナ詰めでないB/Lを1件登録します。承認番号やボートノート番号は30件まで入力できます。
choices:
  - en: Its checks, starts, outputs and warnings are those of CYB.
    ja: チェック、自動起動、出力情報、注意喚起メッセージはCYBと同じです。
  - en: A blank bonded area is the sender's own. A proxy and the holder of a storage permit name the place.
    ja: 保税地域が空欄なら入力者の保税地域とします。代行入力者と他所蔵置許可を受けた利用者は場所を入力します。
  - en: A house that has not been sorted may come in this way if it has no master, or if its master has ended without sorting, as by a split.
    ja: 混載仕分前のハウスB/Lは、マスターB/Lがないときか、仕分けなどでマスターB/Lが混載仕分をせずに終了したときに、この業務で搬入できます。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - include: carryInMoment
  - bondedArea
  - { use: outsideApproval, key: approvals, repeat: 30, unique: true }
  - include: outsideVoyage
  - vesselName
  - { include: outsideBill, set: { billNumber: { unique: false } } }
  - include: accidentReport

notice: [billNumber]

rules:
  noBondedArea: { code: U9001 }
  placeOfAnother:
    code: U9002
    item: bondedArea
    text:
      en: The sender is not this place's manager or proxy, and has no storage permit for it. Check the code.
      ja: 入力者はこの場所の管理者でも代行入力者でもなく、他所蔵置許可も受けていません。コードを確認してください。
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  houseAwaitsSorting:
    code: E9001
    item: billNumber
    text:
      en: This is a house whose master is still to be sorted. Carry it in with BIA or CTS.
      ja: これはマスターB/Lの混載仕分を待っているハウスB/Lです。BIAかCTSで搬入してください。
  billRegistered: { code: E9002 }
  declarationStarted: { code: E9003 }
  billOnManifest: { code: E9004 }
  billFromOutside: { code: E9005 }
  vesselUnknown: { code: E9006 }
  carryInDateFar: { code: W9001 }
  carryInTimeWanted: { code: W9002 }

outputs:
  dangerousCargo: {}
  accident: {}
