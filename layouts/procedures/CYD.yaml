code: CYD
name: システム外CY搬入確認（B/L単位）
title: Carry in a B/L from outside the system
area: discharge
fidelity: supporting
source: project
summary:
  en: Registers one B/L and its containers, which have come to the sender's yard from a place outside the system.
  ja: システム外から入力者のCYに到着したB/L1件と、そのコンテナを登録します。
choices:
  - en: Its checks, starts, outputs and warnings are those of CYB.
    ja: チェック、起動処理、出力情報、注意喚起メッセージはCYBと同じです。
  - en: A container may be one that lies in the yard with other B/Ls from outside the system, of the same port call,
      carrier and kind.
    ja: 寄港、船会社、貨物の種類が同じほかのシステム外搬入B/Lを収めてCYに蔵置中のコンテナも、指定できます。
senders: [yard]
subject: [billNumber]

items:
  - include: carryInMoment
  - outsideApproval
  - include: outsideVoyage
  - { include: outsideBill, set: { billNumber: { unique: false } } }
  - include: accidentReport
  - { use: outsideContainer, key: containers, repeat: 200, min: 1 }

notice: [billNumber]

rules:
  noBondedArea: { code: U9001 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  containerInUse: { code: E9001 }
  billRegistered: { code: E9002 }
  declarationStarted: { code: E9003 }
  billOnManifest: { code: E9004 }
  billFromOutside: { code: E9005 }
  vesselUnknown: { code: E9006 }
  tooManyBillsInContainer: { code: E9007 }
  carryInDateFar: { code: W9001 }
  carryInTimeWanted: { code: W9002 }
  checkDigit: { code: W9003 }

outputs:
  dangerousCargo: {}
  accident:
    when:
      en: "The accident flag is Z: one for each container"
      ja: 事故税関通知識別コードがZのとき。コンテナごとに1通
