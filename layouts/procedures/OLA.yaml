code: OLA
name: 保税運送申告事項登録
title: Register the particulars of a transport
area: transport
fidelity: supporting
source: project
summary:
  en: Registers what a bonded transport is to declare, and gives it a number for OLC20. With a number it replaces the particulars of a transport that has not been declared yet.
  ja: 保税運送の申告事項を登録し、OLC20で使う番号を払い出します。番号を入力すると、未申告の保税運送の申告事項を置き換えます。
choices:
  - en: The items are those of OLC, without the function and the moment of the start.
    ja: 項目は、OLCから処理区分と搬入時・開庁時識別符号を除いたものです。
  - en: A transport that waited for carry-in or for the office to open waits no longer, until OLC20 is sent again.
    ja: 搬入時や開庁時の自動起動は解除されます。改めてOLC20を送信してください。
  - en: The cargo checks are those of OLC11. Where the cargo lies, its holds, its other transports and who may send AU are left to OLC20.
    ja: 貨物のチェックはOLC11と同じです。貨物の所在、差止め、ほかの保税運送、AUを使える利用者かどうかは、OLC20でチェックします。
  - en: A registration binds no cargo, so there is no cancelling it.
    ja: 事項登録は貨物を拘束しないため、取消しはありません。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - include: transportParticulars

notice:
  - transportNumber

rules:
  otherDeclarant: { code: U9001, clause: OLC11 4(1)② }
  originUnknown: { code: S9101 }
  destinationUnknown: { code: S9102 }
  startPassed: { code: S9103 }
  officeBarred: { code: R9101, clause: item table }
  purposeBarred: { code: R9102, clause: item table }
  goesNowhere: { code: R9103 }
  notFromShipside: { code: R9104 }
  endsBeforeStart: { code: R9106 }
  yenWithDecimals: { code: R9107, item: bills.value }
  transportUnknown: { code: E9001, clause: OLC11 4(3)① }
  notWaiting: { code: E9002, clause: OLC11 4(3)③ }
  blanketUnknown: { code: E9003 }
  blanketOfAnother: { code: E9004 }
  blanketExpired: { code: E9005 }
  blanketFromElsewhere: { code: E9006 }
  blanketToElsewhere: { code: E9007 }
  billUnknown: { code: E9008, item: bills.billNumber, clause: OLC11 4(4)(A) }
  underImportDeclaration: { code: E9009, clause: OLC11 4(4)(C)(a) }
  underShipsideClearance: { code: E9010, clause: OLC11 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, clause: OLC11 4(4)(C)(d) }
  removedFromBond: { code: E9012, clause: OLC11 4(4)(C)(e) }
  clearedForImport: { code: E9013, clause: OLC11 4(4)(C)(f) }
  landedCargoMixed: { code: E9014, clause: OLC11 4(4)(G) }
  manualHandling: { code: E9015, item: bills.billNumber, clause: OLC11 4(4)(I) }
  correctionPending: { code: E9016, item: bills.billNumber, clause: OLC11 4(4)(J) }
  storageApprovalMixed: { code: E9017, clause: OLC11 4(4)(L) }
  cargoForExport: { code: E9026, clause: OLC11 4(4)(B) }
  underReshipment: { code: E9027, clause: OLC11 4(4)(C)(b) }
  clearedForReshipment: { code: E9028, clause: OLC11 4(4)(C)(g) }
  mergedAway: { code: E9029, clause: OLC11 4(4)(E) }
  permitAppliedFor: { code: E9030, clause: OLC11 4(4)(K) }
  splitAway: { code: E9031, clause: OLC11 4(4)(D) }
  sortedIntoHouses: { code: E9032, clause: OLC11 4(4)(F) }
  reshipmentCargoMixed: { code: E9033, clause: OLC11 4(4)(H) }

outputs:
  registered: { layout: SZZ407, to: { en: Sender, ja: 入力者 } }
