code: OLT01
name: 保税運送申告（一般）
title: Declare a bonded transport of air cargo
area: air
system: air
fidelity: specified
source: project
summary:
  en: Declares the bonded transport of up to twelve AWBs of import, re-shipment or sea-to-air cargo, or registers an individual transport under a blanket approval, or a specified bonded transport.
  ja: 輸入貨物、積戻し未通関貨物、海上から移送する貨物について、12件までのAWBの保税運送を申告するか、包括保税運送承認に係る個別運送または特定保税運送を登録します。
choices:
  - en: The item table, the result codes and the output codes are not public, so all are the project's.
    ja: 入力項目表、処理結果コード、出力情報コードは公開されていないため、すべて本プロジェクト独自のものです。
  - en: A transport takes every package at the origin that is in no other. So (C)⑥ and (C)⑧ also apply to re-shipment and sea-to-air cargo, after their own checks.
    ja: 発送場所にあり、ほかの運送の対象でない貨物をすべて運送します。そのため、積戻し未通関貨物と海上から移送する貨物にも、固有のチェックの後で(C)⑥と(C)⑧を適用します。
  - en: For (C)⑦ an accident stays at a place until its last package leaves, and goes along with every transport from there.
    ja: (C)⑦の事故は、最後の1個が搬出されるまでその場所に残り、そこからのすべての運送に引き継がれます。
  - en: A blanket approval serves import cargo only, as the effects and outputs imply, and not a specified transport.
    ja: 処理内容と出力の記述から、包括保税運送承認は輸入貨物だけに使え、特定保税運送には使えないものとします。
  - en: A declaration is examined by documents if a rule under `examinations` in the registry matches one of its AWBs. CET then approves it.
    ja: AWBのどれかがレジストリの `examinations` の条件に該当する申告は、書類審査になり、CETで承認されます。
  - en: The table leaves the condition of the two notices of individual and specified transports blank. They go out when such a rule matches, and the transport does not wait.
    ja: 個別運送・特定保税運送の2つの通知は、仕様の表で出力条件が空欄です。上の条件に該当したときに出力し、運送は止めません。
  - en: A declaration's days come from `transportPeriods` in the registry, or are seven. Every period counts from the day after approval.
    ja: 申告の運送日数はレジストリの `transportPeriods` によります。設定がなければ7日です。期間は常に承認の翌日から数えます。
  - en: A place for storage under a permit (他所蔵置場所) is an area with `needsPermit`. It counts as within the system, but not as a bonded area for (C)④. (C)⑬ looks at the permits for both ends.
    ja: 他所蔵置場所は、`needsPermit` を設定した場所です。システム内として扱いますが、(C)④の保税蔵置場には含めません。(C)⑬では、発送場所と運送先の両方の許可を調べます。
  - en: An office has one user, so the outputs for customs name their division in an item. Out of hours, every kind of cargo needs a request for bonded work.
    ja: 税関官署の利用者は1つなので、税関向けの出力では担当部門を項目で示します。時間外は、どの貨物でも保税の時間外執務要請届が必要です。
  - en: A move within one licensed site belongs to KAM. Such areas have the same `site` in the registry.
    ja: 同一許可の場所の間の移動はKAMで行います。そのような保税地域には、レジストリで同じ `site` を設定します。
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [origin, destination]

items:
  - include: airRoute
  - remarks
  - reference
  - { use: declaredAwb, key: awbs, repeat: 12, min: 1 }

notice:
  - transportNumber

rules:
  airNotSpecifiedCarrier: { code: U9001, clause: 4(2)(A)② }
  airGoesNowhere: { code: R9101 }
  withinSite: { code: R9102, clause: "1" }
  importAwbUnknown: { code: E9001, clause: 4(2)(C)① }
  importAwbInUld: { code: E9002, clause: 4(2)(C)② }
  awbSplit: { code: E9003, clause: 4(2)(C)③ }
  splitShipmentLeavesSystem: { code: E9004, clause: 4(2)(C)④ }
  housesConfirmed: { code: E9005, clause: 4(2)(C)⑤ }
  awbNotAtOrigin: { code: E9006, clause: 4(2)(C)⑥ }
  importAwbAccident: { code: E9007, clause: 4(2)(C)⑦ }
  awbFullyDeclared: { code: E9008, clause: 4(2)(C)⑧ }
  awbInTransit: { code: E9009, clause: 4(2)(C)⑨ }
  awbDeclaredForImport: { code: E9010, clause: 4(2)(C)⑩ }
  awbWithoutStoragePermit: { code: E9011, clause: 4(2)(C)⑪ }
  storagePermitsMixed: { code: E9012, clause: 4(2)(C)⑫ }
  storageApplicantsMixed: { code: E9013, clause: 4(2)(C)⑬ }
  awbClearsElsewhere: { code: E9014, clause: 4(2)(C)⑭ }
  importAwbPermitPending: { code: E9015, clause: 4(2)(C)⑮ }
  awbStoppedByCustoms: { code: E9016, clause: 4(2)(C)⑯ }
  awbClearedForImport: { code: E9017, clause: 4(2)(C)⑰ }
  awbReleasedBySurveillance: { code: E9018, clause: 4(2)(C)⑱ }
  awbStoragePermitExpired: { code: E9019, clause: 4(2)(C)⑲ }
  houseAwbOver: { code: E9020, clause: 4(2)(C)⑳ }
  reshipmentUnknown: { code: E9021, clause: 4(2)(D)(a)① }
  reshipmentIsMaster: { code: E9022, clause: 4(2)(D)(a)② }
  notAllForReshipment: { code: E9023, clause: 4(2)(D)(a)③ }
  reshipmentOnTheRoad: { code: E9024, clause: 4(2)(D)(a)④ }
  reshipmentPermitPending: { code: E9025, clause: 4(2)(D)(a)⑤ }
  reshipmentBeingHandled: { code: E9026, clause: 4(2)(D)(a)⑥ }
  reshipmentAccident: { code: E9027, clause: 4(2)(D)(a)⑦ }
  reshipmentOnHold: { code: E9028, clause: 4(2)(D)(a)⑧ }
  reshipmentByHand: { code: E9029, clause: 4(2)(D)(a)⑨ }
  reshipmentCorrectionPending: { code: E9030, clause: 4(2)(D)(a)⑩ }
  reshipmentLoaded: { code: E9031, clause: 4(2)(D)(a)⑪ }
  reshipmentInUld: { code: E9032, clause: 4(2)(D)(a)⑫ }
  seaToAirUnknown: { code: E9033, clause: 4(2)(D)(b)① }
  notSwitchedToAir: { code: E9034, clause: 4(2)(D)(b)② }
  seaToAirNotLanded: { code: E9035, clause: 4(2)(D)(b)③ }
  seaToAirDeclared: { code: E9036, clause: 4(2)(D)(b)④ }
  switchToAirConfirmed: { code: E9037, clause: 4(2)(D)(b)⑤ }
  blanketUnknown: { code: E9038, clause: 4(2)(E)① }
  blanketUnapproved: { code: E9039, clause: 4(2)(E)② }
  blanketCancelled: { code: E9040, clause: 4(2)(E)③ }
  blanketOfAnother: { code: E9041, clause: 4(2)(E)④ }
  blanketForOtherRoute: { code: E9042, clause: 4(2)(E)⑤ }
  blanketExpired: { code: E9043, clause: 4(2)(E)⑥ }
  overtimeUnrequested: { code: E9044, clause: 4(2)(F)① }
  outsideRequestedHours: { code: E9045, clause: 4(2)(F)② }
  notOfficeOfOrigin: { code: W9002, clause: 5(2)(J) }

outputs:
  airApprovalInside: {}
  airApprovalOutside: {}
  airArrivalForm: {}
  reshipmentApproval: {}
  seaToAirApproval: {}
  approvedAirCargo: {}
  importCopy:
    layout: AZZ008
    when: { en: Import cargo is examined by documents, ja: 輸入貨物が書類審査になったとき }
  reshipmentCopy:
    layout: AZZ009
    when:
      en: Cargo for re-shipment is examined by documents
      ja: 積戻し未通関貨物が書類審査になったとき
  seaToAirCopy:
    layout: AZZ010
    when:
      en: Sea-to-air cargo is examined by documents
      ja: 海上から移送する貨物が書類審査になったとき
  toExamine:
    layout: AZZ011
    to: { en: The office declared to, ja: 申告先の税関 }
    when: { en: The declaration is examined by documents, ja: 申告が書類審査になったとき }
  individualTransport:
    layout: AZZ012
    when: { en: An individual transport is registered, ja: 個別運送を登録したとき }
  specifiedImport:
    layout: AZZ013
    when:
      en: A specified transport of import cargo is registered
      ja: 輸入貨物の特定保税運送を登録したとき
  specifiedReshipment:
    layout: AZZ014
    when:
      en: A specified transport of cargo for re-shipment is registered
      ja: 積戻し未通関貨物の特定保税運送を登録したとき
  specifiedSeaToAir:
    layout: AZZ015
    when:
      en: A specified transport of sea-to-air cargo is registered
      ja: 海上から移送する貨物の特定保税運送を登録したとき
  simplyApproved:
    layout: AZZ016
    to: { en: The office declared to, ja: 申告先の税関 }
    when: { en: The declaration gets the simple examination, ja: 申告が簡易審査になったとき }
  registeredAtOrigin:
    layout: AZZ017
    to: { en: The office declared to, ja: 申告先の税関 }
    when:
      en: An individual or specified transport matches a rule under `examinations`
      ja: 個別運送または特定保税運送が `examinations` の条件に該当したとき
  registeredAtDestination:
    layout: AZZ018
    to: { en: The office over the destination, ja: 運送先を管轄する税関 }
    when:
      en: An individual or specified transport matches a rule under `examinations`
      ja: 個別運送または特定保税運送が `examinations` の条件に該当したとき
