# What CHJ, SHS and SHC share.
items:
  handlingNumber: { name: 貨物取扱番号, id: HNDL, attr: an, width: 11, refersTo: number }
  splitKind:
    name: 情報仕分区分
    id: SPLK
    attr: an
    width: 1
    values:
      A: { en: ordinary (通常), ja: 通常情報仕分け }
      B: { en: early arrival (先行到着分), ja: 先行到着分情報仕分け }
      C: { en: dispersed storage (分散蔵置), ja: 分散蔵置情報仕分け }
  partCount:
    name: 仕分数
    id: PRTS
    attr: n
    width: 2
    note:
      en: 0 is a partial take-out (内取り), 1 a repacking (改装), and 2 to 20 a sorting (仕分け).
      ja: 0は内取り、1は改装、2〜20は仕分けです。

blocks:
  cargoPart:
    - use: goods
      note: { en: "If blank, the parent's.", ja: 空欄なら仕分親と同じです。 }
    - use: marks
      note: { en: "If blank, the parent's.", ja: 空欄なら仕分親と同じです。 }
    - { include: quantities, omit: [netWeight, netWeightUnit] }
    - use: specialCargo
      note: { en: "If blank, the parent's.", ja: 空欄なら仕分親と同じです。 }

  handlingPeriod:
    - { use: date, key: startDate, name: 取扱開始年月日, id: STRD, required: true }
    - { use: time, key: startTime, name: 取扱開始時刻, id: STRT }
    - { use: date, key: endDate, name: 取扱終了年月日, id: ENDD, required: true }
    - { use: time, key: endTime, name: 取扱終了時刻, id: ENDT }

  handledCargo:
    - billNumber
    - { use: masterBillNumber, name: 混載B/L番号 }
    - vessel
    - voyage
    - carrier
    - {
        use: party,
        key: consignee,
        name: 荷受人,
        id: CN,
        omit: [address, street1, street2, city, region, postcode, country, phone],
      }
    - goods
    - marks
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - volume
    - volumeUnit
    - specialCargo

rules:
  suffixesExhausted:
    item: billNumber
    text:
      en: The B/L number has no room or no letters left for another suffix. Go on outside the system.
      ja: このB/L番号には、枝番を付ける桁か文字が残っていません。システム外で手続してください。
  transportApproved:
    item: billNumber
    text:
      en: The cargo has an approved or accepted transport. Split it after it has arrived, or cancel the transport with SOT.
      ja: この貨物には承認済みか受付済みの保税運送があります。到着してから仕分けるか、SOTで保税運送を取り消してください。
  examinationDone:
    item: billNumber
    text:
      en: Customs has finished examining the cargo's import declaration. Ask customs.
      ja: この貨物の輸入申告は審査が終了しています。税関に相談してください。
  cargoReleased:
    item: billNumber
    text:
      en: Customs has permitted, approved, seized or written off the cargo as a whole. Check the B/L number.
      ja: この貨物は全体が許可、承認、収容、亡失などの扱いを受けています。B/L番号を確認してください。
  handlingUnknown:
    item: handlingNumber
    text:
      en: No handling has this number. Check it. SHS, CHJ or CHU makes the record.
      ja: この番号の貨物取扱はありません。番号を確認してください。この情報はSHS、CHJ、CHUで登録されます。
  childMoved:
    item: handlingNumber
    text:
      en: A child no longer lies where it was split off. Cancel its carry-out first.
      ja: 仕分けた場所にない仕分子があります。先に搬出を取り消してください。
  childInTransport:
    item: handlingNumber
    text:
      en: A child has been declared for transport. Cancel that first with OLC or, once it is approved, with SOT.
      ja: 保税運送を申告した仕分子があります。先にOLCで、承認後ならSOTで取り消してください。
  customsProcedureSince:
    item: handlingNumber
    text:
      en: The cargo has had a declaration, an application, an inspection or a decision since the split. Ask customs.
      ja: 仕分けの後に、申告、申請、点検、税関の処分のいずれかが行われています。税関に相談してください。
  childBuiltOn:
    item: handlingNumber
    text:
      en: A child has houses or a handling of its own, which would lose their B/L. First unlink the houses with NVC02, or cancel the handling with SHC.
      ja: 仕分子にハウスB/Lか貨物取扱があり、取り消すとそれらのB/Lがなくなります。先にNVC02で関連付けを取り消すか、SHCで貨物取扱を取り消してください。
