code: OLC
name: 保税運送申告
title: Declare a bonded transport
area: transport
fidelity: described
source: project
summary:
  en: Declares the bonded transport of up to five B/Ls, or registers an individual transport under a blanket approval, or a specified bonded transport. It takes effect at once, at carry-in (I) or when the office opens (K), and can be corrected or cancelled while it waits. A blanket approval or a transit on the manifest starts it too.
  ja: 5件までのB/Lの保税運送を申告するか、包括保税運送承認に係る個別運送または特定保税運送を登録します。即時、搬入時（I）、開庁時（K）のいずれかに申告され、自動起動の前なら訂正や取消しができます。積荷目録に包括保税運送承認や仮陸揚運送の入力がある場合にも起動します。
choices:
  - en: The order of the items up to the planned start, the three-character IDs and the result codes below 9001 are published. The rest is the project's.
    ja: 開始予定日までの項目の順序、3文字の項目ID、9001未満の処理結果コードは公開されているものです。その他は本プロジェクト独自のものです。
  - en: Of the four published codes for a wrong function, which the list hardly tells apart, S0002 is given.
    ja: 処理区分の誤りには公開されたコードが4つありますが、一覧からは違いがほとんど分からないため、S0002を返します。
  - en: The cargo checks are those of OLC11, but that the purpose KNU lets cargo move under an import declaration.
    ja: 貨物のチェックはOLC11と同じです。ただし、運送目的がKNUなら、輸入申告中の貨物も運送できます。
  - en: A house that has not been sorted can only be declared to start at carry-in, which for a house is its sorting.
    ja: 混載仕分前のハウスB/Lは、搬入時申告だけができます。ハウスB/Lでは混載仕分が搬入に当たります。
  - en: Cargo on hold, with an unconfirmed accident, or that CHG has switched to air is refused.
    ja: 差止め中の貨物、未確認の事故がある貨物、CHGで航空貨物に切り替えた貨物はエラーにします。
  - en: A declaration is approved at once unless a rule under `examinations` in the registry matches. Individual and specified transports are never examined, and need no open office.
    ja: レジストリの `examinations` の条件に該当しない申告は、即時に承認します。個別運送と特定保税運送は審査せず、税関の閉庁中でも登録できます。
  - en: The period starts on the planned day or on approval, whichever is later. It ends on the planned day, or seven days after its start if there is none or that day has passed.
    ja: 運送期間は、開始予定日と承認日の遅いほうから始まり、終了予定日に終わります。終了予定日がないか過ぎている場合は、開始の7日後に終わります。
  - en: Only KR needs a value. KR and KK are for temporarily landed cargo, AU and individual transports for any, and the other kinds for import cargo.
    ja: 価格が必須なのはKRだけです。KRとKKは仮陸揚貨物用、AUと個別運送はすべての貨物用、その他の種別は輸入貨物用です。
  - en: A port as origin means the ship's side, where cargo that no yard takes lies once its manifest is submitted. It needs no carry-out, nor does an origin that does not take part in the system.
    ja: 発送地が港の場合は船側を意味します。CYが引き受けない貨物は、積荷目録の提出後は船側にあるものとします。船側とシステム不参加の発送地では、搬出の登録は要りません。
  - en: A declaration that falls due while the office is closed, with no out-of-hours request, waits for the opening.
    ja: 閉庁中に自動起動の時期が来た申告は、時間外執務要請届がなければ開庁を待ちます。
  - en: A start that is refused, or that an accident cancels, leaves the transport waiting, to be corrected or cancelled.
    ja: 自動起動がエラーになったり事故で取り消されたりした保税運送は、未申告のまま残り、訂正や取消しができます。
  - en: A transit on the manifest becomes KK within one customs office and KR otherwise, with the manifest's value if it has one.
    ja: 積荷目録の仮陸揚運送は、同じ税関官署の管内ならKK、それ以外はKRになります。積荷目録に価格があれば、それを使います。
  - en: A waiting transport is removed with the record of any of its B/Ls, and when one is split, sorted into houses or goes to air.
    ja: 自動起動待ちの保税運送は、B/Lのどれかの貨物情報が削除されたとき、仕分けや混載仕分がされたとき、航空貨物になったときに削除します。
senders: [broker, shipStores, warehouse, carrier, agent, yard, nvocc, forwarder]
subject: [transportNumber]

items:
  - include: transportMessage

notice:
  - transportNumber

rules:
  otherDeclarant: { formerly: [U9001], code: U0002, item: [], source: published, clause: result-code list }
  notSpecifiedCarrier: { formerly: [U9002], code: U0003, source: published, clause: result-code list }
  originUnknown: { code: S9101 }
  destinationUnknown: { code: S9102 }
  startPassed: { code: S9103 }
  officeBarred: { code: R9101, clause: item table }
  purposeBarred: { code: R9102, clause: item table }
  goesNowhere: { code: R9103 }
  notFromShipside: { code: R9104 }
  noCarryInAtShipside: { code: R9105 }
  endsBeforeStart: { code: R9106 }
  yenWithDecimals: { code: R9107, item: bills.value }
  officeOpen: { code: R9108, clause: OLC20 result-code list }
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
  onHold: { code: E9018, item: bills.billNumber }
  accident: { code: E9019, item: bills.billNumber }
  kindUnsuited: { code: E9020 }
  inAnotherTransport: { code: E9021 }
  notAtOrigin: { code: E9022 }
  alreadyCarriedIn: { code: E9023 }
  overtimeUnrequested: { code: E9024 }
  outsideRequestedHours: { code: E9025 }
  cargoForExport: { code: E9026, clause: OLC11 4(4)(B) }
  underReshipment: { code: E9027, clause: OLC11 4(4)(C)(b) }
  clearedForReshipment: { code: E9028, clause: OLC11 4(4)(C)(g) }
  mergedAway: { code: E9029, clause: OLC11 4(4)(E) }
  permitAppliedFor: { code: E9030, clause: OLC11 4(4)(K) }
  splitAway: { code: E9031, clause: OLC11 4(4)(D) }
  sortedIntoHouses: { code: E9032, clause: OLC11 4(4)(F) }
  reshipmentCargoMixed: { code: E9033, clause: OLC11 4(4)(H) }
  houseNotSortedYet: { code: E9034 }
  onlyRegistered:
    code: E9035
    item: transportNumber
    clause: OLC11 4(3)②
    text:
      en: The transport is only registered. Change it with OLA or declare it with OLC20.
      ja: この保税運送は事項登録だけがされています。OLAで変更するか、OLC20で申告してください。
  switchedToAir: { code: E9036, item: bills.billNumber }

outputs:
  transportApproval: {}
  transportApprovalOfBills: {}
  individualTransport: {}
  individualTransportOfBills: {}
  specifiedTransport: {}
  approvedCargo: {}
  approvedCargoOfBills: {}
  transportUnderExamination: {}
