code: OLA11
name: 保税運送申告事項呼出し
title: Recall the particulars of a transport, or cargo for them
area: transport
fidelity: supporting
source: project
summary:
  en: Fills in an OLA, from a transport that has not been declared yet or from the records of up to five B/Ls.
  ja: 未申告の保税運送、または5件までのB/Lの貨物情報から、OLAの入力内容を呼び出します。
choices:
  - en: It is OLC11 with OLA's items, and also recalls a transport that is only registered.
    ja: OLC11をOLAの項目にしたもので、事項登録だけの保税運送も呼び出せます。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - include: transportRecall

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U9001, clause: OLC11 4(1)② }
  transportUnknown: { code: E9001, clause: OLC11 4(3)① }
  notWaiting: { code: E9002, clause: OLC11 4(3)③ }
  billUnknown: { code: E9008, item: bills.billNumber, clause: OLC11 4(4)(A) }
  cargoForExport: { code: E9026, clause: OLC11 4(4)(B) }
  underImportDeclaration: { code: E9009, clause: OLC11 4(4)(C)(a) }
  underReshipment: { code: E9027, clause: OLC11 4(4)(C)(b) }
  underShipsideClearance: { code: E9010, clause: OLC11 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, clause: OLC11 4(4)(C)(d) }
  removedFromBond: { code: E9012, clause: OLC11 4(4)(C)(e) }
  clearedForImport: { code: E9013, clause: OLC11 4(4)(C)(f) }
  clearedForReshipment: { code: E9028, clause: OLC11 4(4)(C)(g) }
  splitAway: { code: E9031, clause: OLC11 4(4)(D) }
  mergedAway: { code: E9029, clause: OLC11 4(4)(E) }
  sortedIntoHouses: { code: E9032, clause: OLC11 4(4)(F) }
  landedCargoMixed: { code: E9014, clause: OLC11 4(4)(G) }
  reshipmentCargoMixed: { code: E9033, clause: OLC11 4(4)(H) }
  manualHandling: { code: E9015, item: bills.billNumber, clause: OLC11 4(4)(I) }
  correctionPending: { code: E9016, item: bills.billNumber, clause: OLC11 4(4)(J) }
  permitAppliedFor: { code: E9030, clause: OLC11 4(4)(K) }
  storageApprovalMixed: { code: E9017, clause: OLC11 4(4)(L) }
  sendAgain:
    code: W9001
    text:
      en: Nothing is registered or changed yet. Complete the recalled items and send them as OLA.
      ja: まだ登録も変更もされていません。呼び出した内容を完成させ、OLAで送信してください。

outputs:
  recalledTransport:
    layout: SZZ405
    to: { en: Sender, ja: 入力者 }
    when: { en: A transport number is entered, ja: 保税運送申告番号を入力したとき }
  recalledCargo:
    layout: SZZ406
    to: { en: Sender, ja: 入力者 }
    when: { en: B/L numbers are entered, ja: B/L番号を入力したとき }
