# What the advance-filing procedures (出港前報告) share.
items:
  serviceProvider:
    name: SPコード
    id: SPI
    attr: an
    width: 16
    secretFrom: 8
    note: The provider's user code and ID number, then its password.
  gmtOffset: { name: グリニッジ標準時差分, id: GMTO, attr: an, width: 5, format: offset }
  relaxedArea: { name: 緩和措置対象地域識別, id: RLAX, attr: an, width: 1, values: { Y: the deadline is relaxed } }
  masterFlag: { name: マスターB/L識別, id: MFLG, attr: an, width: 1, values: { M: it has house B/Ls } }
  housesComplete: { name: ハウスB/L報告完了識別, id: HEND, attr: an, width: 1, values: { E: every house is filed } }
  notifiedUsers: { name: 通知先コード, id: NTC, attr: an, width: 5, table: users, repeat: 3 }
  noticeCode:
    name: 事前通知コード
    id: NOTC
    attr: an
    width: 3
    values: { HLD: hold, DNL: do not load, DNU: do not unload, SPD: discharge suspended }
  linkKind: { name: B/L番号変更種別, id: SBT, attr: an, width: 1, values: { 1: separate, 2: combine, 3: switch } }
  linkSide:
    name: B/L番号変更前後識別
    attr: an
    width: 1
    values: { B: before the change, A: after the change, C: both }
  departureReported: { name: 出港日時報告済識別, attr: an, width: 1, values: { Y: reported } }
  late: { name: 不一致識別（報告期限超過）, attr: an, width: 1, values: { T: filed after the deadline } }
  housesMissing: { name: 不一致識別（ハウスB/L未登録）, attr: an, width: 1, values: { H: no house is filed } }
  masterMissing: { name: 不一致識別（マスターB/L未登録）, attr: an, width: 1, values: { M: the master is not filed } }
  vesselMismatch: { name: 不一致識別（船舶情報不一致）, attr: an, width: 1, values: { S: master and house differ } }
  unfiled: { name: 不一致識別（出港前報告未済）, attr: an, width: 1, values: { A: no advance filing } }
  departureUnreported: { name: 不一致識別（出港日時報告未済）, attr: an, width: 1, values: { D: no departure report } }
  weightMismatch:
    { name: 重量比較判定結果, attr: an, width: 1, values: { W: master and houses differ by over a tenth } }
  unmatched: { name: ワーニング対象表示, attr: an, width: 1, values: { Y: master or houses were wanting at departure } }
  officeName: { name: 管轄税関官署名, attr: an, width: 35 }
  noticeSubject: { name: 事前通知件名, id: SUBJ, attr: an, width: 210 }
  mismatch:
    name: B/L不突合識別
    attr: an
    width: 1
    values: { 1: the master is filed without M, 2: the master is not filed, 3: no house is filed }

blocks:
  # The five items that name one vessel's departure from one port (船舶情報).
  sailing: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]

  namedSailing: [vessel, vesselName, voyage, carrier, loadingPort, loadingPortSuffix]

  filingTime:
    - { use: date, key: filingDate, name: 出港前報告年月日 }
    - { use: time, key: filingTime, name: 出港前報告時分 }

  departureTime:
    - { use: date, key: departureDate, name: 出港年月日, id: ATDD, required: true }
    - { use: time, key: departureTime, name: 出港時分, id: ATDT, required: true }

  customsContact:
    - { key: contactName, name: 担当者名, id: CTNM, attr: an, width: 35 }
    - { key: contactPhone, name: 担当者電話番号, id: CTTL, attr: an, width: 14 }
    - { key: contactFax, name: 担当者FAX番号, id: CTFX, attr: an, width: 14 }
    - { key: contactMail, name: 担当者メールアドレス, id: CTML, attr: sn, width: 64 }

  # What customs writes in an advance notice.
  noticeText:
    - noticeSubject
    - { key: instructions, name: 通知内容, id: INST, attr: an, width: 210, repeat: 10 }
    - include: customsContact

  # Items 6 to 15 of SAS111, which SAS144 has too.
  noticeHeading:
    - { use: customsOffice, name: 管轄税関官署コード }
    - officeName
    - vessel
    - vesselName
    - voyage
    - carrier
    - include: filingTime
    - include: departureTime

  # SAS111 and SAS112
  advanceNotice:
    - { no: 2, use: billNumber, required: true }
    - { no: 3, use: masterBillNumber }
    - { no: 4, use: noticeCode, required: true }
    - { no: 5, use: noticeSubject }
    - include: noticeHeading
    - { include: noticeText, omit: [noticeSubject], set: { instructions: { no: 16 } } }

  # SAS108, and its counterpart for customs. Items 13 and 14 are the project's.
  discrepancyList:
    - include: sailing
    - include: departureTime
    - gmtOffset
    - relaxedArea
    - { no: 11, use: dischargePort }
    - dischargePortSuffix
    - { use: count, key: billCount, name: 不一致B/L件数 }
    - { use: flag, key: overflow, name: 100件超過表示 }
    - group: bills
      repeat: 100
      items:
        [{ no: 15, use: billNumber }, housesMissing, masterMissing, vesselMismatch, late, unfiled, departureUnreported]

  plannedDeparture:
    - { use: date, key: plannedDepartureDate, name: 出港予定年月日, id: ETDD, required: true }
    - { use: time, key: plannedDepartureTime, name: 出港予定時分, id: ETDT, required: true }
    - { use: gmtOffset, required: true }
    - relaxedArea

  deletionReason:
    - key: deletionReason
      name: 削除理由コード
      id: DELC
      attr: an
      width: 1
      values: { 1: loading cancelled, 2: discharge cancelled, 3: B/L number changed, 4: filed by mistake, 5: other }
      required: true
      when: { processType: [1] }
      note: The meaning of 2 is the project's.
    - {
        key: deletionText,
        name: 削除理由,
        id: DELT,
        attr: an,
        width: 210,
        required: true,
        when: { deletionReason: [5] },
      }

  filedParty:
    - include: party
      set:
        country: { required: true, when: { code: blank } }
        phone: { required: true }

  # From the port of origin to the freight: the stretch that masters and houses have in common.
  filedCargo:
    - { use: port, key: originPort, name: 仕出港コード, id: OPRT }
    - { use: placeName, key: originPortName, name: 仕出港名, id: OPRN }
    - include: destinations
    - { use: party, key: consignor, name: 荷送人, id: CZ, set: { phone: { required: true } } }
    - { use: filedParty, key: consignee, name: 荷受人, id: CN }
    - { use: party, key: notifyParties, name: 着荷通知先, id: NP, repeat: 2, set: { phone: { required: true } } }
    - include: goodsDescription
    - group: dangerousGoods
      repeat: 5
      items:
        - { key: imdgClass, name: IMDGクラス, id: IMDG, attr: an, width: 4 }
        - { key: unNumber, name: UN No., id: UNNO, attr: an, width: 4 }
    - include: charges

  filedTransit:
    - include: landing
    - include: transit
    - otherLaws
    - remarks
    - reference

  # The 131 lines of AMR and CMR.
  oceanFiling:
    - processType
    - serviceProvider
    - include: deletionReason
    - { use: vessel, no: 6, required: true }
    - vesselName
    - vesselNationality
    - operatorVoyage
    - { use: voyage, required: true }
    - { use: carrier, no: 11, required: true }
    - { use: loadingPort, required: true }
    - loadingPortName
    - loadingPortSuffix
    - { use: billNumber, required: true }
    - { include: oceanFilingContent, when: { processType: [9, 2, 5] } }

  oceanFilingContent:
    - include: plannedDeparture
    - masterFlag
    - notifiedUsers
    - { use: dischargePort, required: true }
    - dischargePortSuffix
    - { use: arrivalDate, name: 入港予定年月日 }
    - operator
    - include: filedCargo
    - blanketApproval
    - include: filedTransit
    - { use: container, key: containers, repeat: 200, min: 1 }

  # AHR and CHR. The three items after `reference` date from the 6th NACCS, and their real place is not public.
  houseFiling:
    - processType
    - serviceProvider
    - { use: vessel, no: 4, required: true }
    - vesselName
    - vesselNationality
    - { use: voyage, required: true }
    - { use: carrier, required: true }
    - { use: loadingPort, no: 9, required: true }
    - loadingPortName
    - loadingPortSuffix
    - { use: masterBillNumber, required: true }
    - { use: housesComplete, no: 13 }
    - { use: houseBillNumber, required: true, when: { housesComplete: blank } }
    - { include: houseFilingContent, when: { processType: [9, 2, 5], houseBillNumber: filled } }
    - include: deletionReason
    - use: container
      key: containers
      repeat: 200
      min: 1
      when: { processType: [9, 2, 5], houseBillNumber: filled }
      omit: [serviceType, vanningType, convention, listExclusion]

  houseFilingContent:
    - include: plannedDeparture
    - notifiedUsers
    - { use: dischargePort, required: true }
    - { use: arrivalDate, name: 入港予定年月日 }
    - include: filedCargo
    - include: filedTransit
    - key: followsMaster
      name: 船舶情報変更予定有識別
      id: FOLW
      attr: an
      width: 1
      values: { Y: it follows its master's vessel }

  # What a filing keeps only to echo it.
  filingText:
    - vesselName
    - vesselNationality
    - operatorVoyage
    - loadingPortName
    - {
        include: oceanFilingContent,
        omit: [relaxedArea, masterFlag, notifiedUsers, dischargePort, dischargePortSuffix, grossWeight, weightUnit],
      }

rules:
  providerMissing:
    { item: serviceProvider, text: This user files through a service provider. Send its code and password. }
  providerUnknown:
    item: serviceProvider
    text: No service provider has this user code and ID number. Correct it, or add one under `users` in the registry.
  providerNotTheUsers:
    item: serviceProvider
    text: The user files through another service provider. Send the one that the registry gives for the user.
  providerPasswordWrong: { item: serviceProvider, text: The service provider's password is wrong. Correct it. }
  providerNotAllowed:
    item: serviceProvider
    text: This user does not file through a service provider. Leave the item blank, or set `serviceProvider` in the registry.
  vesselUndescribed:
    item: [vesselName, vesselNationality]
    text: The vessel is unknown. Send its name and nationality, or add it under `vessels` in the registry.
  portUnnamed: { item: loadingPortName, text: A port code that ends in ZZZ needs the port's name. Send it. }
  alreadyFiled:
    item: billNumber
    text: The B/L is filed already. Correct it with process type 5 of CMR or CHR, or move it to another sailing with CMV. To put a house below another master, delete it first.
  filedAsHouse: { item: billNumber, text: This number is filed as a house B/L. Check it. }
  housePrefixWrong:
    item: houseBillNumber
    text: The house B/L number must start with a carrier code. Put yours before it, or add it under `carriers` in the registry.
  houseIsItsMaster:
    { item: [masterBillNumber, houseBillNumber], text: Master and house have the same number. Check both. }
  masterIsHouse: { item: masterBillNumber, text: The master's number is filed as a house B/L. Send the ocean B/L. }
  tooManyHouses: { item: masterBillNumber, text: The master has its limit of 99 houses. Delete one first. }
  notFiled: { item: billNumber, text: The B/L is not filed. Check its number. }
  sailingDiffers:
    item: vessel
    text: The B/L is filed for another vessel, voyage, carrier or loading port. Send those, or change them with CMV.
  noticeRequired:
    item: billNumber
    text: The departure is reported and the manifest submitted, so only a B/L under an advance notice may change. Ask customs.
  notTheFiler:
    item: houseBillNumber
    text: Another user filed this house B/L and did not name the sender as notified. Let that user send it.
  noHouses: { item: masterBillNumber, text: The master has no house yet. File one before marking them complete. }
  alreadyComplete:
    { item: masterBillNumber, text: The master's houses are marked complete already. There is nothing more to do. }

outputs:
  filingReport: { layout: SZZ001, to: Customs at the discharge port, when: For each B/L that is filed or changed }
  discrepancies:
    layout: SAS108
    deferred: true
    to: The ATD filer unless it is customs, and the sender of an ocean B/L
    when: The departure is reported, and an entered B/L has a discrepancy, its master has M, or a related B/L gains one
  customsDiscrepancies:
    layout: SZZ002
    to: Customs at the discharge port
    when: The departure is reported, and an entered B/L has a discrepancy, its master has M, or a related B/L gains one
  houseStatus:
    {
      layout: SAS157,
      deferred: true,
      to: The master's filer,
      when: A master that was filed with M gains its first house,
    }
  housesCompleted:
    layout: SAS135
    deferred: true
    to: The master's filer
    when: The master is filed and its houses are marked complete, whichever comes last
  masterStatus:
    layout: SAS148
    deferred: true
    to: Each filer of its houses
    when: The master is filed and its houses are marked complete, whichever comes last
  advanceNotice:
    layout: SAS111
    deferred: true
    to: The filer and the notified users
    when: A B/L is filed while a notice stands on its number, or DNU on one of its houses
  relatedHouseNotices:
    layout: SAS144
    deferred: true
    to: The master's filer
    when: A master is filed while notices stand on its houses, or such a house is filed, corrected or deleted
