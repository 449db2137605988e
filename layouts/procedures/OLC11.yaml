code: OLC11
name: 保税運送申告呼出し
title: Recall a transport declaration, or cargo for one
area: transport
fidelity: specified
source: project
summary:
  en: Fills in an OLC. By number it recalls a transport that waits for carry-in or for the office to open, to correct or cancel it. By up to five B/Ls it recalls what their cargo records hold, for a new declaration.
  ja: OLCの入力内容を呼び出します。番号を入力すると、搬入時または開庁時の自動起動を待つ保税運送を、訂正や取消しのために呼び出します。5件までのB/Lを入力すると、新しい申告のために貨物情報を呼び出します。
choices:
  - en: A message names a transport or cargo, never both.
    ja: 1通の電文で指定できるのは、保税運送か貨物のどちらか一方です。
  - en: A transport comes back with the function 5, and cargo with 9.
    ja: 保税運送は処理区分5、貨物は処理区分9で返します。
  - en: Cargo gives its value, and the first B/L the route. The origin is where it lies or is next to be carried in, and the destination a master's sorting area or the end of a transit.
    ja: 価格は各貨物から、経路は最初のB/Lから取ります。発送地は貨物のある場所または次の搬入先、到着地はマスターB/Lの混載仕分場所または仮陸揚運送の到着地です。
  - en: In (C)(a), an import declaration is under inspection (検査扱い) once customs has ordered an inspection, or has sent ZST with IPC.
    ja: (C)(a)の検査扱いの輸入申告とは、税関が検査を指定したもの、またはZST（IPC）を登録したものです。
  - en: In (C)(b), a re-shipment counts as declared before carry-in for as long as the cargo has never been carried in.
    ja: (C)(b)では、貨物が一度も搬入されていない間、積戻し申告を搬入前申告として扱います。
  - en: In (H), uncleared cargo for re-shipment is what ECR, RCR or ZST has registered as such.
    ja: (H)の未通関積戻し貨物とは、ECR、RCRまたはZSTで積戻し貨物として登録されたものです。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - include: transportRecall

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U9001, clause: 4(1)② }
  transportUnknown: { code: E9001, clause: 4(3)① }
  noAutomaticStart:
    code: E9035
    item: transportNumber
    clause: 4(3)②
    text:
      en: The transport was not sent to start at carry-in or at opening. If it is only registered, recall it with OLA11.
      ja: 搬入時申告でも開庁時申告でもありません。事項登録だけの場合は、OLA11で呼び出してください。
  notWaiting: { code: E9002, clause: 4(3)③ }
  billUnknown: { code: E9008, item: bills.billNumber, clause: 4(4)(A) }
  cargoForExport: { code: E9026, clause: 4(4)(B) }
  underImportDeclaration: { code: E9009, clause: 4(4)(C)(a) }
  underReshipment: { code: E9027, clause: 4(4)(C)(b) }
  underShipsideClearance: { code: E9010, clause: 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, clause: 4(4)(C)(d) }
  removedFromBond: { code: E9012, clause: 4(4)(C)(e) }
  clearedForImport: { code: E9013, clause: 4(4)(C)(f) }
  clearedForReshipment: { code: E9028, clause: 4(4)(C)(g) }
  splitAway: { code: E9031, clause: 4(4)(D) }
  mergedAway: { code: E9029, clause: 4(4)(E) }
  sortedIntoHouses: { code: E9032, clause: 4(4)(F) }
  landedCargoMixed: { code: E9014, clause: 4(4)(G) }
  reshipmentCargoMixed: { code: E9033, clause: 4(4)(H) }
  manualHandling: { code: E9015, item: bills.billNumber, clause: 4(4)(I) }
  correctionPending: { code: E9016, item: bills.billNumber, clause: 4(4)(J) }
  permitAppliedFor: { code: E9030, clause: 4(4)(K) }
  storageApprovalMixed: { code: E9017, clause: 4(4)(L) }
  sendAgain:
    code: W9001
    clause: 5(4)
    text:
      en: Nothing is declared or changed yet. Complete the recalled items and send them as OLC.
      ja: まだ申告も変更もされていません。呼び出した内容を完成させ、OLCで送信してください。

outputs:
  recalledTransport:
    layout: SZZ403
    to: { en: Sender, ja: 入力者 }
    when: { en: A transport number is entered, ja: 保税運送申告番号を入力したとき }
  recalledCargo:
    layout: SZZ404
    to: { en: Sender, ja: 入力者 }
    when: { en: B/L numbers are entered, ja: B/L番号を入力したとき }
