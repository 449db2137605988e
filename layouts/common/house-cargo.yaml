# What the procedures that register and show house cargo (混載貨物) share.
blocks:
  # A master, and where its houses are to be sorted.
  houseLink:
    - masterBillNumber
    - use: bondedArea
      blankWhen: { masterBillNumber: blank }
      note: { en: Where the houses are to be sorted., ja: 混載仕分を行う場所です。 }
    - use: customsOffice
      name: 提出先官署コード
      blankWhen: { masterBillNumber: blank }
      note:
        en: The office that gets the notice of a temporary landing, if not the one that has the master's manifest.
        ja: 仮陸揚届の提出先が、マスターB/Lの積荷目録の提出先官署と異なるときに入力します。

  # In the order of NVC01's screen. The module checks the places, since temporarily landed cargo may name unknown ones.
  houseContent:
    - { use: goods, required: true }
    - { include: destinations, omit: [deliveryPlace, deliveryPlaceName], set: { finalDestination: { table: "" } } }
    - { include: destinations, omit: [finalDestination, finalDestinationName], set: { deliveryPlace: { table: "" } } }
    - include: parties
    - { include: goodsDescription, omit: [goods] }
    - include: charges
    - include: landing
    - include: transit
    - otherLaws
    - remarks

  houseEntry:
    - { use: houseBillNumber, required: true, unique: true }
    - include: houseContent

  # NVC01, and what NVC11 recalls for it.
  houseRegistration:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: delete, ja: 削除 }
    - include: houseLink
      set: { bondedArea: { required: true, when: { processType: [9], masterBillNumber: filled } } }
    - group: houses
      repeat: 20
      min: 1
      when: { processType: [9, 1] }
      items:
        - { use: houseBillNumber, required: true, unique: true }
        - { include: houseContent, when: { processType: [9, 5] } }

  # Items 2 to 4 of SAS0711 and SAS0731.
  houseNoticeHeading:
    - { no: 2, use: masterBillNumber }
    - { no: 3, use: bondedArea }
    - { no: 4, use: user, key: registrant, name: 登録者 }

  # Items 2 to 8 of SAS0120 and SAS0740.
  houseLandingHeading:
    - { no: 2, use: carrier }
    - { no: 3, use: vessel }
    - { no: 4, use: vesselName }
    - { no: 5, use: dischargePort, name: 積荷目録提出港コード }
    - { no: 6, use: dischargePortSuffix, name: 積荷目録提出港枝番 }
    - { no: 7, use: user, key: submitter, name: 届出者 }
    - { no: 8, use: masterBillNumber, required: true }

rules:
  otherMasterRegistrant:
    item: masterBillNumber
    text:
      en: Another user has registered this master's houses. Let that user send it.
      ja: このマスターB/LのハウスB/Lは別の利用者が登録しました。その利用者から送信してください。
  otherHouseRegistrant:
    item: houses.houseBillNumber
    text:
      en: Another user has registered this house. Let that user send it.
      ja: このハウスB/Lは別の利用者が登録しました。その利用者から送信してください。
  houseRegistered:
    item: houses.houseBillNumber
    text:
      en: The number has a cargo record already, or houses of its own. Check it.
      ja: この番号には、すでに貨物情報かハウスB/Lがあります。番号を確認してください。
  houseUnknown:
    item: houses.houseBillNumber
    text:
      en: No house has this number. Check it, or register it with NVC01.
      ja: この番号のハウスB/Lはありません。番号を確認するか、NVC01で登録してください。
  houseOfOtherMaster:
    item: houses.houseBillNumber
    text:
      en: The house is not linked to this master. Send its own, or none if it has none.
      ja: このハウスB/Lは、このマスターB/Lに関連付けられていません。正しいマスターB/Lを入力するか、関連付けがなければ空欄にしてください。
  houseNeedsItsMaster:
    item: houses.houseBillNumber
    text:
      en: The house is linked to a master. Send that master's number too.
      ja: このハウスB/LはマスターB/Lに関連付けられています。マスターB/L番号も入力してください。
  houseSettled:
    item: houses.houseBillNumber
    text:
      en: The house has been sorted, or has arrived or been declared outside the system. Correct it with SAI, or ask customs.
      ja: このハウスB/Lは混載仕分済みか、システム外で到着または申告済みです。SAIで訂正するか、税関に相談してください。
  masterWithoutHouses:
    item: masterBillNumber
    text:
      en: The B/L has no houses. Check its number.
      ja: このB/LにハウスB/Lはありません。番号を確認してください。
  masterUnsortedHouse:
    item: masterBillNumber
    text:
      en: The master is itself a house that has not been carried in. Register its houses after BIA or CTS.
      ja: このマスターB/Lは、それ自体が未搬入のハウスB/Lです。BIAかCTSの後にハウスB/Lを登録してください。
  masterEnded:
    item: masterBillNumber
    text:
      en: The master's record has ended (END). Carry a further house in with BIB, and ask customs about anything else.
      ja: マスターB/Lの貨物情報は終了しています（END）。追加のハウスB/LはBIBで搬入し、それ以外は税関に相談してください。
  masterOutOfBond:
    item: masterBillNumber
    text:
      en: The master is export cargo, or has been declared for import or released as a whole. Check its number.
      ja: このマスターB/Lは輸出貨物か、全体で輸入申告や許可が済んでいます。番号を確認してください。
  masterNotReady:
    item: masterBillNumber
    text:
      en: A correction of the master is pending, or only TYC has made its record. Wait until customs releases the correction, or until BIB carries the cargo in.
      ja: このマスターB/Lは訂正保留中か、TYCで作成されただけの貨物情報です。税関による保留の解除、またはBIBによる搬入確認を待ってください。
  sortingAreaDiffers:
    item: bondedArea
    text:
      en: The master's houses are to be sorted in another area. Send that one, or correct it first with NVC01 and no houses.
      ja: このマスターB/Lの混載仕分場所は別の保税地域です。その場所を入力するか、先にハウスB/LなしのNVC01で訂正してください。
  landingOfficeMissing:
    item: customsOffice
    text:
      en: The master is on no manifest, so the notice of the temporary landing has nowhere to go. Send the customs office.
      ja: マスターB/Lが積荷目録にないため、仮陸揚届の提出先が決まりません。提出先官署を入力してください。
  transitWithoutMaster:
    item: houses.houseBillNumber
    text:
      en: A house with a transit must be linked to its master. Send the master, or take the transit off first.
      ja: 保税運送を登録したハウスB/Lは、マスターB/Lに関連付けられている必要があります。マスターB/Lを入力するか、先に保税運送の入力を消してください。

outputs:
  housesRegistered:
    layout: SAS071
    to:
      en: The sender, and the sorting area if it takes part in the system
      ja: 入力者と、システムに参加していれば混載仕分場所
    when:
      en: Houses are registered, corrected or linked, or their sorting area changes
      ja: ハウスB/Lを登録、訂正、関連付けしたとき、または混載仕分場所を変更したとき
  housesCancelled:
    layout: SAS073
    to:
      en: The sender, and the sorting area if it takes part in the system
      ja: 入力者と、システムに参加していれば混載仕分場所
    when:
      en: Houses are deleted or unlinked, or are no longer to be sorted in this area
      ja: ハウスB/Lを削除したとき、関連付けを取り消したとき、またはこの保税地域が混載仕分場所でなくなったとき
  houseLandings:
    layout: SAS012
    to:
      en: The sender, and customs at the office that was named or else at the master's port
      ja: 入力者と税関（入力された官署。なければマスターB/Lの船卸港の官署）
    when:
      en: A temporarily landed house gets its master, or a linked house becomes temporarily landed
      ja: 仮陸揚のハウスB/LにマスターB/Lが付いたとき、または関連付け済みのハウスB/Lを仮陸揚に訂正したとき
  houseLandingsCancelled:
    layout: SAS074
    to:
      en: The sender, and customs at the office that was notified
      ja: 入力者と、届出先の税関
    when:
      en: A house whose landing was notified is deleted, unlinked or corrected to import cargo
      ja: 仮陸揚届を提出したハウスB/Lを削除したとき、関連付けを取り消したとき、または輸入貨物に訂正したとき
