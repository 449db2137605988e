# What the advance-filing procedures (出港前報告) share.
items:
  serviceProvider:
    name: SPコード
    id: SPI
    attr: an
    width: 16
    secretFrom: 8
    note:
      en: The provider's user code and ID number, then its password.
      ja: サービスプロバイダの利用者コード、識別番号、パスワードの順に入力します。
  gmtOffset: { name: グリニッジ標準時差分, id: GMTO, attr: an, width: 5, format: offset }
  relaxedArea:
    name: 緩和措置対象地域識別
    id: RLAX
    attr: an
    width: 1
    values:
      Y: { en: the deadline is relaxed, ja: 報告期限の緩和措置の対象 }
  masterFlag:
    name: マスターB/L識別
    id: MFLG
    attr: an
    width: 1
    values:
      M: { en: it has house B/Ls, ja: ハウスB/Lあり }
  housesComplete:
    name: ハウスB/L報告完了識別
    id: HEND
    attr: an
    width: 1
    values:
      E: { en: every house is filed, ja: ハウスB/Lをすべて報告済み }
  notifiedUsers: { name: 通知先コード, id: NTC, attr: an, width: 5, table: users, repeat: 3 }
  noticeCode:
    name: 事前通知コード
    id: NOTC
    attr: an
    width: 3
    values:
      HLD: { en: hold, ja: 保留 }
      DNL: { en: do not load, ja: 船積不可 }
      DNU: { en: do not unload, ja: 船卸不可 }
      SPD: { en: discharge suspended, ja: 船卸一時停止 }
  linkKind:
    name: B/L番号変更種別
    id: SBT
    attr: an
    width: 1
    values:
      1: { en: separate, ja: セパレート }
      2: { en: combine, ja: コンバイン }
      3: { en: switch, ja: スイッチ }
  linkSide:
    name: B/L番号変更前後識別
    attr: an
    width: 1
    values:
      B: { en: before the change, ja: 変更前 }
      A: { en: after the change, ja: 変更後 }
      C: { en: both, ja: 変更前かつ変更後 }
  departureReported:
    name: 出港日時報告済識別
    attr: an
    width: 1
    values:
      Y: { en: reported, ja: 報告済み }
  late:
    name: 不一致識別（報告期限超過）
    attr: an
    width: 1
    values:
      T: { en: filed after the deadline, ja: 報告期限後の報告 }
  housesMissing:
    name: 不一致識別（ハウスB/L未登録）
    attr: an
    width: 1
    values:
      H: { en: no house is filed, ja: ハウスB/Lが未報告 }
  masterMissing:
    name: 不一致識別（マスターB/L未登録）
    attr: an
    width: 1
    values:
      M: { en: the master is not filed, ja: マスターB/Lが未報告 }
  vesselMismatch:
    name: 不一致識別（船舶情報不一致）
    attr: an
    width: 1
    values:
      S: { en: master and house differ, ja: マスターB/LとハウスB/Lが不一致 }
  unfiled:
    name: 不一致識別（出港前報告未済）
    attr: an
    width: 1
    values:
      A: { en: no advance filing, ja: 出港前報告なし }
  departureUnreported:
    name: 不一致識別（出港日時報告未済）
    attr: an
    width: 1
    values:
      D: { en: no departure report, ja: 出港日時報告なし }
  weightMismatch:
    name: 重量比較判定結果
    attr: an
    width: 1
    values:
      W: { en: master and houses differ by over a tenth, ja: マスターB/LとハウスB/Lの差が1割超 }
  unmatched:
    name: ワーニング対象表示
    attr: an
    width: 1
    values:
      Y: { en: master or houses were wanting at departure, ja: 出港時にマスターB/LまたはハウスB/Lが不足 }
  officeName: { name: 管轄税関官署名, attr: an, width: 35 }
  noticeSubject: { name: 事前通知件名, id: SUBJ, attr: an, width: 210 }
  mismatch:
    name: B/L不突合識別
    attr: an
    width: 1
    values:
      1: { en: the master is filed without M, ja: マスターB/LがMなしで報告済み }
      2: { en: the master is not filed, ja: マスターB/Lが未報告 }
      3: { en: no house is filed, ja: ハウスB/Lが未報告 }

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
      values:
        1: { en: loading cancelled, ja: 船積の取りやめ }
        2: { en: discharge cancelled, ja: 船卸の取りやめ }
        3: { en: B/L number changed, ja: B/L番号の変更 }
        4: { en: filed by mistake, ja: 誤登録 }
        5: { en: other, ja: その他 }
      required: true
      when: { processType: [1] }
      note:
        en: The meaning of 2 is the project's.
        ja: 2の意味は本プロジェクトで決めたものです。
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
      values:
        Y: { en: it follows its master's vessel, ja: マスターB/Lの船舶情報に準ずる }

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
    item: serviceProvider
    text:
      en: This user files through a service provider. Send its code and password.
      ja: この利用者はサービスプロバイダ経由で報告します。SPコードとパスワードを入力してください。
  providerUnknown:
    item: serviceProvider
    text:
      en: No service provider has this user code and ID number. Correct it, or add one under `users` in the registry.
      ja: この利用者コードと識別番号のサービスプロバイダはありません。訂正するか、レジストリの `users` に追加してください。
  providerNotTheUsers:
    item: serviceProvider
    text:
      en: The user files through another service provider. Send the one that the registry gives for the user.
      ja: この利用者は別のサービスプロバイダを経由します。レジストリでこの利用者に設定されているものを入力してください。
  providerPasswordWrong:
    item: serviceProvider
    text:
      en: The service provider's password is wrong. Correct it.
      ja: サービスプロバイダのパスワードが違います。訂正してください。
  providerNotAllowed:
    item: serviceProvider
    text:
      en: This user does not file through a service provider. Leave the item blank, or set `serviceProvider` in the registry.
      ja: この利用者はサービスプロバイダを経由しません。項目を空欄にするか、レジストリで `serviceProvider` を設定してください。
  vesselUndescribed:
    item: [vesselName, vesselNationality]
    text:
      en: The vessel is unknown. Send its name and nationality, or add it under `vessels` in the registry.
      ja: 未登録の船舶です。船名と国籍を入力するか、レジストリの `vessels` に追加してください。
  portUnnamed:
    item: loadingPortName
    text:
      en: A port code that ends in ZZZ needs the port's name. Send it.
      ja: ZZZで終わる港コードには港名が必要です。港名を入力してください。
  alreadyFiled:
    item: billNumber
    text:
      en: The B/L is filed already. Correct it with process type 5 of CMR or CHR, or move it to another sailing with
        CMV. To put a house below another master, delete it first.
      ja: このB/Lは報告済みです。CMRまたはCHRの処理区分5で訂正するか、CMVで船舶情報を変更してください。ハウスB/Lを別のマスターB/Lに付け替える場合は、先に削除してください。
  filedAsHouse:
    item: billNumber
    text:
      en: This number is filed as a house B/L. Check it.
      ja: この番号はハウスB/Lとして報告されています。番号を確認してください。
  housePrefixWrong:
    item: houseBillNumber
    text:
      en: The house B/L number must start with a carrier code. Put yours before it, or add it under `carriers` in the
        registry.
      ja: ハウスB/L番号は船会社コードで始める必要があります。自社のコードを先頭に付けるか、レジストリの `carriers` に追加してください。
  houseIsItsMaster:
    item: [masterBillNumber, houseBillNumber]
    text:
      en: Master and house have the same number. Check both.
      ja: マスターB/LとハウスB/Lの番号が同じです。両方の番号を確認してください。
  masterIsHouse:
    item: masterBillNumber
    text:
      en: The master's number is filed as a house B/L. Send the ocean B/L.
      ja: マスターB/L番号がハウスB/Lとして報告されています。オーシャンB/Lの番号を入力してください。
  tooManyHouses:
    item: masterBillNumber
    text:
      en: The master has its limit of 99 houses. Delete one first.
      ja: このマスターB/LのハウスB/Lは上限の99件に達しています。先に1件削除してください。
  notFiled:
    item: billNumber
    text:
      en: The B/L is not filed. Check its number.
      ja: このB/Lは報告されていません。番号を確認してください。
  sailingDiffers:
    item: vessel
    text:
      en: The B/L is filed for another vessel, voyage, carrier or loading port. Send those, or change them with CMV.
      ja: このB/Lは、別の船舶、航海番号、船会社または船積港で報告されています。報告どおりに入力するか、CMVで変更してください。
  noticeRequired:
    item: billNumber
    text:
      en: The departure is reported and the manifest submitted, so only a B/L under an advance notice may change. Ask
        customs.
      ja: 出港日時報告と積荷目録提出が済んでいるため、変更できるのは事前通知を受けたB/Lだけです。税関に相談してください。
  notTheFiler:
    item: houseBillNumber
    text:
      en: Another user filed this house B/L and did not name the sender as notified. Let that user send it.
      ja: このハウスB/Lはほかの利用者が報告したもので、入力者は通知先になっていません。報告した利用者から送信してください。
  noHouses:
    item: masterBillNumber
    text:
      en: The master has no house yet. File one before marking them complete.
      ja: このマスターB/LにはまだハウスB/Lがありません。報告完了とする前に1件以上報告してください。
  alreadyComplete:
    item: masterBillNumber
    text:
      en: The master's houses are marked complete already. There is nothing more to do.
      ja: このマスターB/LのハウスB/Lは、すでに報告完了になっています。対応は不要です。

outputs:
  filingReport:
    layout: SZZ001
    to: { en: Customs at the discharge port, ja: 船卸港の税関 }
    when:
      en: For each B/L that is filed or changed
      ja: 報告または変更したB/Lごと
  discrepancies:
    layout: SAS108
    deferred: true
    to:
      en: The ATD filer unless it is customs, and the sender of an ocean B/L
      ja: ATDの入力者（税関を除く）と、オーシャンB/Lの入力者
    when:
      en: The departure is reported, and an entered B/L has a discrepancy, its master has M, or a related B/L gains one
      ja: 出港日時報告済みで、入力したB/Lに不一致があるとき、そのマスターB/LがMのとき、または関連するB/Lに不一致が生じたとき
  customsDiscrepancies:
    layout: SZZ002
    to: { en: Customs at the discharge port, ja: 船卸港の税関 }
    when:
      en: The departure is reported, and an entered B/L has a discrepancy, its master has M, or a related B/L gains one
      ja: 出港日時報告済みで、入力したB/Lに不一致があるとき、そのマスターB/LがMのとき、または関連するB/Lに不一致が生じたとき
  houseStatus:
    layout: SAS157
    deferred: true
    to: { en: The master's filer, ja: マスターB/Lの報告者 }
    when:
      en: A master that was filed with M gains its first house
      ja: Mを付けて報告したマスターB/Lに、最初のハウスB/Lが報告されたとき
  housesCompleted:
    layout: SAS135
    deferred: true
    to: { en: The master's filer, ja: マスターB/Lの報告者 }
    when:
      en: The master is filed and its houses are marked complete, whichever comes last
      ja: マスターB/Lの報告とハウスB/Lの報告完了がそろったとき
  masterStatus:
    layout: SAS148
    deferred: true
    to: { en: Each filer of its houses, ja: ハウスB/Lの各報告者 }
    when:
      en: The master is filed and its houses are marked complete, whichever comes last
      ja: マスターB/Lの報告とハウスB/Lの報告完了がそろったとき
  advanceNotice:
    layout: SAS111
    deferred: true
    to: { en: The filer and the notified users, ja: 報告者と通知先 }
    when:
      en: A B/L is filed while a notice stands on its number, or DNU on one of its houses
      ja: 事前通知のある番号のB/L、またはハウスB/LにDNUがあるB/Lを報告したとき
  relatedHouseNotices:
    layout: SAS144
    deferred: true
    to: { en: The master's filer, ja: マスターB/Lの報告者 }
    when:
      en: A master is filed while notices stand on its houses, or such a house is filed, corrected or deleted
      ja: ハウスB/Lに事前通知があるマスターB/Lを報告したとき、またはそのようなハウスB/Lを報告、訂正、削除したとき
