code: NVC11
name: ハウスB/L貨物情報登録呼出し
title: Recall houses
area: house-cargo
fidelity: specified
source: project
summary:
  en: Recalls up to 20 houses as the items of NVC01, from their cargo records to correct them or from their advance filings to register them.
  ja: ハウスB/Lを20件までNVC01の項目の形で呼び出します。訂正には貨物情報から、登録には出港前報告から呼び出します。
choices:
  - en: A record that only holds a number's place for a preliminary declaration is no cargo record here.
    ja: 予備申告のために番号を確保しているだけのものは、ここでは貨物情報とみなしません。
  - en: The registrant of a master's houses is excused from 4(1)④ only for the filings below that master.
    ja: マスターB/LのハウスB/Lを登録した利用者が4(1)④を免除されるのは、そのマスターB/Lに属する出港前報告についてだけです。
  - en: A recall from advance filings leaves the sorting area blank, unless the master has one already.
    ja: 出港前報告から呼び出すと、マスターB/Lに登録済みでない限り、混載仕分場所は空欄になります。
senders: [nvocc, forwarder, broker, warehouse]
subject: [masterBillNumber]

items:
  - { use: masterBillNumber, id: OBL }
  - group: houses
    repeat: 20
    min: 1
    items:
      - { use: houseBillNumber, id: CBL, required: true, unique: true, codes: { missing: R0001, duplicate: R0002 } }

codes: { surplus: E0001 }

notice: [masterBillNumber]

rules:
  otherMasterRegistrant: { code: U0002, source: published, clause: 4(1)③ }
  otherHouseRegistrant: { code: U0003, source: published, clause: 4(1)② }
  notTheFiler: { code: U9001, item: houses.houseBillNumber, clause: 4(1)④ }
  houseIsItsMaster:
    { code: R0003, source: published, item: [masterBillNumber, houses.houseBillNumber], clause: 4(2)(B) }
  masterUnknown:
    code: E0002
    source: published
    item: masterBillNumber
    clause: 4(3)(a)①
    text:
      en: The master has no cargo record. Check its number.
      ja: マスターB/Lの貨物情報は登録されていません。番号を確認してください。
  masterWithoutHouses: { code: E0003, source: published, clause: 4(3)(a)② }
  houseUnknown:
    code: E9001
    clause: 4(3)(b)①
    text:
      en: The B/L is not a house. Check its number.
      ja: このB/LはハウスB/Lではありません。番号を確認してください。
  houseOfOtherMaster: { code: E9002, clause: 4(3)(b)② }
  houseNeedsItsMaster: { code: E9003, clause: 4(3)(b)③ }
  houseSettled: { code: E9004, clause: 4(3)(b)④ }
  sourcesMixed:
    code: E9005
    item: houses.houseBillNumber
    clause: 4(3)(b)⑤
    text:
      en: This house has no cargo record, though others in the message have. Recall it apart from them.
      ja: 電文内のほかのハウスB/Lと違い、このハウスB/Lには貨物情報がありません。分けて呼び出してください。
  notFiled:
    code: E9006
    item: houses.houseBillNumber
    clause: 4(4)①
    text:
      en: The house has neither a cargo record nor an advance filing. Check its number.
      ja: このハウスB/Lには貨物情報も出港前報告もありません。番号を確認してください。
  filedAsOceanBill:
    code: E9007
    item: houses.houseBillNumber
    clause: 4(4)②
    text:
      en: The number is filed as an ocean B/L. Send a house's.
      ja: この番号はオーシャンB/Lとして報告されています。ハウスB/L番号を入力してください。
  entryRecalled:
    code: W9001
    clause: 5(3)①
    text:
      en: Nothing has changed yet. Edit the recalled items and send them as NVC01.
      ja: まだ何も変更されていません。呼び出した項目を編集し、NVC01で送信してください。
  recalledFromFilings:
    code: W9002
    clause: 5(3)②
    text:
      en: The items come from advance filings. Check them and add the sorting area.
      ja: 項目は出港前報告から呼び出したものです。内容を確認し、混載仕分場所を入力してください。
  mastersDiffer:
    code: W9003
    item: masterBillNumber
    clause: 5(3)③
    text:
      en: The houses are filed below several masters. Enter the master by hand.
      ja: ハウスB/Lが複数のマスターB/Lに分かれて報告されています。マスターB/L番号は直接入力してください。

outputs:
  recall:
    layout: SZZ310
    to: { en: The sender, ja: 入力者 }
    when: { en: The message is accepted, ja: 正常終了したとき }
