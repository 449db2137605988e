code: OLC20
name: 保税運送申告（事項登録あり）
title: Declare a registered transport
area: transport
fidelity: supporting
source: published
summary:
  en: Declares the transport that OLA has registered, at once, at carry-in (I) or when the office opens (K).
  ja: OLAで事項登録した保税運送を、即時、搬入時（I）、開庁時（K）のいずれかに申告します。
choices:
  - en: The widths, the values of IKS and the codes from 9001 are the project's. Checks, effects and outputs are those of OLC.
    ja: 桁数、IKSの値、9001以降のコードは本プロジェクト独自のものです。チェック、処理、出力はOLCと同じです。
  - en: The route is checked again, since the day or the registry may have changed.
    ja: 日付やレジストリが変わっていることがあるため、経路を改めてチェックします。
  - en: A refusal for one of the B/Ls names no item, as the published E0002 does not.
    ja: 公開されているE0002に合わせ、B/Lに関するエラーには項目IDを付けません。
  - en: A declaration that waits starts as an OLC, whose code its outputs carry.
    ja: 自動起動の申告はOLCとして起動し、出力の業務コードもOLCになります。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true, codes: { missing: S0001 } }
  - { use: transportMoment, key: startMoment, codes: { value: S0002 } }

notice:
  - transportNumber

codes: { surplus: E0001 }

rules:
  otherDeclarant: { code: U0002, source: published, clause: result-code list }
  notSpecifiedCarrier: { code: U0003, item: [], source: published, clause: result-code list }
  originUnknown: { code: S9101, item: [] }
  destinationUnknown: { code: S9102, item: [] }
  officeOpen: { code: R0005, item: [], source: published, clause: result-code list }
  noCarryInAtShipside: { code: R9105 }
  transportUnknown: { code: E9001, clause: OLC11 4(3)① }
  notWaiting: { code: E9002, clause: OLC11 4(3)③ }
  waitsAlready:
    code: E9035
    item: transportNumber
    text:
      en: The transport already waits to be declared. To change it, recall it with OLA11 or OLC11.
      ja: この保税運送はすでに自動起動を待っています。変更する場合は、OLA11またはOLC11で呼び出してください。
  blanketUnknown: { code: E9003, item: [] }
  blanketOfAnother: { code: E9004, item: [] }
  blanketExpired: { code: E9005, item: [] }
  blanketFromElsewhere: { code: E9006, item: [] }
  blanketToElsewhere: { code: E9007, item: [] }
  billUnknown: { code: E0002, item: [], source: published, clause: result-code list }
  cargoForExport: { code: E9026, item: [], clause: OLC11 4(4)(B) }
  underImportDeclaration: { code: E9009, item: [], clause: OLC11 4(4)(C)(a) }
  underReshipment: { code: E9027, item: [], clause: OLC11 4(4)(C)(b) }
  underShipsideClearance: { code: E9010, item: [], clause: OLC11 4(4)(C)(c) }
  releasedBySurveillance: { code: E9011, item: [], clause: OLC11 4(4)(C)(d) }
  removedFromBond: { code: E9012, item: [], clause: OLC11 4(4)(C)(e) }
  clearedForImport: { code: E9013, item: [], clause: OLC11 4(4)(C)(f) }
  clearedForReshipment: { code: E9028, item: [], clause: OLC11 4(4)(C)(g) }
  splitAway: { code: E9031, item: [], clause: OLC11 4(4)(D) }
  mergedAway: { code: E9029, item: [], clause: OLC11 4(4)(E) }
  sortedIntoHouses: { code: E9032, item: [], clause: OLC11 4(4)(F) }
  landedCargoMixed: { code: E9014, item: [], clause: OLC11 4(4)(G) }
  reshipmentCargoMixed: { code: E9033, item: [], clause: OLC11 4(4)(H) }
  manualHandling: { code: E9015, item: [], clause: OLC11 4(4)(I) }
  correctionPending: { code: E9016, item: [], clause: OLC11 4(4)(J) }
  permitAppliedFor: { code: E9030, item: [], clause: OLC11 4(4)(K) }
  storageApprovalMixed: { code: E9017, item: [], clause: OLC11 4(4)(L) }
  onHold: { code: E9018, item: [] }
  accident: { code: E9019, item: [] }
  kindUnsuited: { code: E9020, item: [] }
  inAnotherTransport: { code: E9021, item: [] }
  houseNotSortedYet: { code: E9034, item: [] }
  notAtOrigin: { code: E9022, item: [] }
  alreadyCarriedIn: { code: E9023, item: [] }
  overtimeUnrequested: { code: E9024 }
  outsideRequestedHours: { code: E9025 }
  switchedToAir: { code: E9036, item: [] }

outputs:
  transportApproval: {}
  transportApprovalOfBills: {}
  individualTransport: {}
  individualTransportOfBills: {}
  specifiedTransport: {}
  approvedCargo: {}
  approvedCargoOfBills: {}
  transportUnderExamination: {}
