code: CTS
name: ハウスB/L貨物確認登録
title: Confirm the sorting of house cargo
area: house-cargo
fidelity: specified
source: project
summary:
  en: "Sorts the houses of a master that was in store before they were registered, all at once or up to 20 by name. Each becomes cargo in its own right, and what has waited for it starts. The first notice only accepts the message: every B/L then gets a notice of its own, which holds any refusal under 4(3)."
  ja: ハウスB/Lの登録より先に搬入されていたマスターB/Lについて、一括で、または20件まで個別に混載仕分を確認します。ハウスB/Lはそれぞれ独立した貨物になり、待機していた処理が起動します。最初の処理結果通知は電文の受付だけを示し、4(3)のエラーはB/Lごとの処理結果通知で返します。
choices:
  - en: The items are in the order of the guide's screen. Six have their real IDs and result codes. S0070 is taken to mean an unknown weight unit.
    ja: 項目は手引きの画面の順です。6項目の項目IDと処理結果コードは実際のものです。S0070は、重量単位が未登録という意味に解釈しています。
  - en: No item names the place, which is where the master is stored. A sender with no place at all is refused under 4(1); a master at another's place under 4(3).
    ja: 場所の項目はなく、マスターB/Lの蔵置場所を使います。場所をまったく持たない入力者は4(1)、ほかの利用者の場所にあるマスターB/Lは4(3)でエラーにします。
  - en: Quantities, marks and the special cargo code replace the registered ones. A count that differs cancels the starts at carry-in, as section 6 implies.
    ja: 数量、記号番号、特殊貨物コードは登録済みの値を上書きします。6の出力条件に従い、個数に差異があれば搬入時の自動起動を取り消します。
  - en: With I, the remarks go to every house that the message sorts.
    ja: Iでは、その電文で仕分けたすべてのハウスB/Lに記事を登録します。
  - en: E finishes the master of each house that this message sorts. The master and its other houses get notices as under I.
    ja: Eは、その電文で仕分けた各ハウスB/LのマスターB/Lを仕分終了にします。マスターB/Lと残りのハウスB/Lには、Iと同じく処理結果通知を返します。
  - en: A record that only holds a master's number counts as no record. So does one that has ended otherwise than by sorting, as after a split.
    ja: マスターB/Lの番号を確保しているだけの貨物情報は、ないものとして扱います。仕分けなど、混載仕分以外で終了したものも同じです。
  - en: The specification names no effect on containers, so one that holds the master stays as it is. It leaves as an empty one.
    ja: 仕様書にコンテナの処理がないため、マスターB/Lが入っているコンテナはそのままにします。搬出するときは空コンテナとして扱います。
  - en: Houses are extracted by their link and cannot outlive their records, so 4(3)(A)(b) and 4(3)(B)(c) cannot fail.
    ja: ハウスB/Lは関連付けから抽出し、貨物情報なしでは存在しないため、4(3)(A)(b)と4(3)(B)(c)はエラーになりません。
  - en: A master that CHG has switched to air cannot be sorted.
    ja: CHGで航空に切り替えたマスターB/Lは混載仕分できません。
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [bills.billNumber]

items:
  - key: sortingMode
    name: 混載仕分確認識別
    id: NCK
    attr: an
    width: 1
    required: true
    values:
      {
        I: { en: "in bulk, by master", ja: マスターB/L単位で一括 },
        K: { en: "singly, by house", ja: ハウスB/L単位で個別 },
      }
    codes: { missing: S0010, value: S0011 }
  - key: endFlag
    name: 混載仕分終了識別
    id: NEK
    attr: an
    width: 1
    values: { E: { en: all houses have been sorted, ja: 全ハウスB/Lの仕分終了 } }
    blankWhen: { sortingMode: [I] }
    codes: { forbidden: S0020, value: S0021 }
  - group: bills
    repeat: 20
    min: 1
    when: { sortingMode: [K] }
    items:
      - { use: billNumber, required: true, unique: true }
      - { use: packages, blankWhen: { sortingMode: [I] }, codes: { number: S0040 } }
      - include: arrivalDetails
        blankWhen: { sortingMode: [I] }
        set:
          packageUnit: { codes: { table: S0050 } }
          grossWeight: { codes: { number: S0060 } }
          weightUnit: { codes: { table: S0070 } }
      - remarks

notice: [{ key: sortingMode, name: 混載仕分確認識別, attr: an, width: 1 }]

rules:
  noPlaceToSort:
    code: U9001
    clause: 4(1)②③
    text:
      en: The sender manages no bonded area and holds no storage permit. Let the keeper of the cargo send it.
      ja: 入力者は保税地域を管理しておらず、他所蔵置許可も受けていません。貨物を蔵置している利用者から送信してください。
  notOneMaster:
    code: S0030
    item: bills.billNumber
    source: published
    clause: 3①
    text:
      en: Sorting in bulk takes exactly one B/L, the master. Send one message for each master.
      ja: 一括混載仕分確認で入力できるのは、マスターB/L 1件だけです。マスターB/Lごとに電文を分けてください。
  masterWithoutRecord:
    code: E9001
    item: bills.billNumber
    clause: 4(3)(A)(a)①, (B)(b)①
    text:
      en: The master B/L has no cargo record, or one that has ended. Check its number, and that its manifest has been registered.
      ja: マスターB/Lの貨物情報がないか、すでに終了しています。番号と、積荷目録が登録済みかを確認してください。
  masterWithoutHouses:
    code: E9002
    item: bills.billNumber
    clause: 4(3)(A)(a)②
    text:
      en: No house is linked to this B/L. Check its number, or register the houses with NVC01.
      ja: このB/Lに関連付けられたハウスB/Lはありません。番号を確認するか、NVC01でハウスB/Lを登録してください。
  sortingFinished:
    code: E9003
    item: bills.billNumber
    clause: 4(3)(A)(a)②
    text:
      en: The sorting of this master has been finished. Carry a further house in with BIB.
      ja: このマスターB/Lの混載仕分は終了しています。追加のハウスB/LはBIBで搬入してください。
  masterNotWithSender:
    code: E9004
    item: bills.billNumber
    clause: 4(3)(A)(a)③, (B)(b)②
    text:
      en: The master is neither in the sender's bonded area nor at a place under the sender's permit. Carry it in first.
      ja: マスターB/Lは、入力者の保税地域にも、入力者が許可を受けた他所蔵置場所にもありません。先に搬入してください。
  sortingAreaDiffers:
    code: E9005
    item: bills.billNumber
    clause: 4(3)(A)(a)④, (B)(b)③
    text:
      en: The houses are to be sorted in another place than the master's. Have the place corrected with NVC01.
      ja: 混載仕分場所がマスターB/Lの蔵置場所と異なります。NVC01で場所を訂正してもらってください。
  accident:
    code: E9006
    item: bills.billNumber
    clause: 4(3)(A)(a)⑤, (B)(b)④
    text:
      en: The master has an accident that customs has not confirmed. Wait for DMC.
      ja: マスターB/Lに、税関が確認していない事故があります。DMCを待ってください。
  countMismatch:
    code: E9007
    item: bills.billNumber
    clause: 4(3)(A)(a)⑥, (B)(b)⑤
    text:
      en: The master arrived with another count than was registered. Correct it with SAI.
      ja: マスターB/Lの到着個数が登録と異なっていました。SAIで訂正してください。
  billUnknown: { code: E9008, item: bills.billNumber, clause: 4(3)(B)(a)① }
  notAHouseToSort:
    code: E9009
    item: bills.billNumber
    clause: 4(3)(B)(a)②
    text:
      en: The B/L is no house, or has been sorted already. Leave it out; send a master with I.
      ja: このB/LはハウスB/Lでないか、混載仕分が確認済みです。電文から除いてください。マスターB/LはIで送信します。
  houseWithoutMaster:
    code: E9010
    item: bills.billNumber
    clause: 4(3)(B)(a)③
    text:
      en: The house is linked to no master. Have it linked with NVC02.
      ja: このハウスB/LはマスターB/Lに関連付けられていません。NVC02で関連付けてもらってください。
  switchedToAir: { code: E9011, item: bills.billNumber }
  internalProcessing: { code: W9001, clause: 5(9) }

outputs:
  unitResult:
    layout: SZZ301
    to: { en: Sender, ja: 入力者 }
    when:
      en: For each B/L that is named, and then for each house that is sorted with its master
      ja: 入力したB/Lごと。続いて、マスターB/Lと一緒に仕分けたハウスB/Lごと
  dangerousCargo: {}
  accident: {}
  storageArrival: {}
  startCancelled:
    when:
      en: An accident for customs or a differing count cancels what was to start at carry-in
      ja: 税関に通知する事故か個数の差異によって、搬入時の自動起動を取り消したとき
