# What CHJ, SHS and SHC share.
items:
  handlingNumber: { name: 貨物取扱番号, id: HNDL, attr: an, width: 11 }
  splitKind:
    name: 情報仕分区分
    id: SPLK
    attr: an
    width: 1
    values: { A: ordinary (通常), B: early arrival (先行到着分), C: dispersed storage (分散蔵置) }
  partCount:
    name: 仕分数
    id: PRTS
    attr: n
    width: 2
    note: "0 is a partial take-out (内取り), 1 a repacking (改装), and 2 to 20 a sorting (仕分け)."

blocks:
  cargoPart:
    - { use: goods, note: "If blank, the parent's." }
    - { use: marks, note: "If blank, the parent's." }
    - { include: quantities, omit: [netWeight, netWeightUnit] }
    - { use: specialCargo, note: "If blank, the parent's." }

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
    text: The B/L number has no room or no letters left for another suffix. Go on outside the system.
  transportApproved:
    item: billNumber
    text: The cargo has an approved or accepted transport. Split it after it has arrived, or cancel the transport with SOT.
  examinationDone:
    item: billNumber
    text: Customs has finished examining the cargo's import declaration. Ask customs.
  cargoReleased:
    item: billNumber
    text: Customs has permitted, approved, seized or written off the cargo as a whole. Check the B/L number.
  handlingUnknown: { item: handlingNumber, text: No handling has this number. Check it. }
  childMoved: { item: handlingNumber, text: A child no longer lies where it was split off. Cancel its carry-out first. }
  childInTransport:
    item: handlingNumber
    text: A child has been declared for transport. Cancel that first with OLC or, once it is approved, with SOT.
  customsProcedureSince:
    item: handlingNumber
    text: The cargo has had a declaration, an application, an inspection or a decision since the split. Ask customs.
  childBuiltOn:
    item: handlingNumber
    text: A child has houses or a handling of its own, which would lose their B/L. First unlink the houses with NVC02, or cancel the handling with SHC.
