code: OLT
name: 保税運送申告（一般）呼出し
title: Recall air cargo for a transport declaration
area: air
system: air
fidelity: specified
source: project
summary:
  en: Checks up to twelve AWBs as OLT01 would, and fills in an OLT01 from their cargo records.
  ja: 12件までのAWBにOLT01と同じチェックを行い、貨物情報からOLT01の入力内容を呼び出します。
choices:
  - en: The item table and the result codes are not public, so all are the project's.
    ja: 入力項目表と処理結果コードは公開されていないため、すべて本プロジェクト独自のものです。
  - en: The choices of OLT01 on the checks hold here too.
    ja: チェックについてのOLT01での判断は、この業務にも当てはまります。
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [origin, destination]

items:
  - include: airRoute
  - { group: awbs, repeat: 12, min: 1, items: [{ use: awbNumber, required: true, unique: true }] }

rules:
  airNotSpecifiedCarrier: { code: U9001, clause: 4(1)(A)② }
  airGoesNowhere: { code: R9101 }
  withinSite: { code: R9102, clause: "1" }
  importAwbUnknown: { code: E9001, clause: 4(1)(C)① }
  importAwbInUld: { code: E9002, clause: 4(1)(C)② }
  awbSplit: { code: E9003, clause: 4(1)(C)③ }
  splitShipmentLeavesSystem: { code: E9004, clause: 4(1)(C)④ }
  housesConfirmed: { code: E9005, clause: 4(1)(C)⑤ }
  awbNotAtOrigin: { code: E9006, clause: 4(1)(C)⑥ }
  importAwbAccident: { code: E9007, clause: 4(1)(C)⑦ }
  awbFullyDeclared: { code: E9008, clause: 4(1)(C)⑧ }
  awbInTransit: { code: E9009, clause: 4(1)(C)⑨ }
  awbDeclaredForImport: { code: E9010, clause: 4(1)(C)⑩ }
  awbWithoutStoragePermit: { code: E9011, clause: 4(1)(C)⑪ }
  storagePermitsMixed: { code: E9012, clause: 4(1)(C)⑫ }
  storageApplicantsMixed: { code: E9013, clause: 4(1)(C)⑬ }
  awbClearsElsewhere: { code: E9014, clause: 4(1)(C)⑭ }
  importAwbPermitPending: { code: E9015, clause: 4(1)(C)⑮ }
  awbStoppedByCustoms: { code: E9016, clause: 4(1)(C)⑯ }
  awbClearedForImport: { code: E9017, clause: 4(1)(C)⑰ }
  awbReleasedBySurveillance: { code: E9018, clause: 4(1)(C)⑱ }
  awbStoragePermitExpired: { code: E9019, clause: 4(1)(C)⑲ }
  houseAwbOver: { code: E9020, clause: 4(1)(C)⑳ }
  reshipmentUnknown: { code: E9021, clause: 4(1)(D)(a)① }
  reshipmentIsMaster: { code: E9022, clause: 4(1)(D)(a)② }
  notAllForReshipment: { code: E9023, clause: 4(1)(D)(a)③ }
  reshipmentOnTheRoad: { code: E9024, clause: 4(1)(D)(a)④ }
  reshipmentPermitPending: { code: E9025, clause: 4(1)(D)(a)⑤ }
  reshipmentBeingHandled: { code: E9026, clause: 4(1)(D)(a)⑥ }
  reshipmentAccident: { code: E9027, clause: 4(1)(D)(a)⑦ }
  reshipmentOnHold: { code: E9028, clause: 4(1)(D)(a)⑧ }
  reshipmentByHand: { code: E9029, clause: 4(1)(D)(a)⑨ }
  reshipmentCorrectionPending: { code: E9030, clause: 4(1)(D)(a)⑩ }
  reshipmentLoaded: { code: E9031, clause: 4(1)(D)(a)⑪ }
  reshipmentInUld: { code: E9032, clause: 4(1)(D)(a)⑫ }
  seaToAirUnknown: { code: E9033, clause: 4(1)(D)(b)① }
  notSwitchedToAir: { code: E9034, clause: 4(1)(D)(b)② }
  seaToAirNotLanded: { code: E9035, clause: 4(1)(D)(b)③ }
  seaToAirDeclared: { code: E9036, clause: 4(1)(D)(b)④ }
  switchToAirConfirmed: { code: E9037, clause: 4(1)(D)(b)⑤ }
  blanketUnknown: { code: E9038, clause: 4(1)(E)① }
  blanketUnapproved: { code: E9039, clause: 4(1)(E)② }
  blanketCancelled: { code: E9040, clause: 4(1)(E)③ }
  blanketOfAnother: { code: E9041, clause: 4(1)(E)④ }
  blanketForOtherRoute: { code: E9042, clause: 4(1)(E)⑤ }
  blanketExpired: { code: E9043, clause: 4(1)(E)⑥ }
  sendAgain:
    code: W9001
    clause: 5(1)(C)①
    text:
      en: Nothing is declared yet. Complete the recalled items and send them as OLT01.
      ja: まだ申告されていません。呼び出した内容を完成させ、OLT01で送信してください。
  notOfficeOfOrigin: { code: W9002, clause: 5(1)(C)② }

outputs:
  recalled: { layout: AZZ001, to: { en: Sender, ja: 入力者 } }
