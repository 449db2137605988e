# What BIA shares with its outputs.
items:
  arrivalKind:
    name: 搬入確認（混載仕分確認）単位識別
    id: KND
    attr: an
    width: 1
    values:
      A: { en: a whole transport, ja: 保税運送の全体 }
      B: { en: a container, ja: コンテナ }
      C:
        en: "a B/L: a master with its houses, a single house, or other cargo"
        ja: B/L（マスターB/Lとそのハウス、個別のハウスB/L、その他の貨物）
      D:
        en: a B/L that comes by boat note or a transport of kind EA
        ja: ボートノートか運送種別EAで届くB/L
      E:
        en: an import declaration whose containers come from inspection
        ja: コンテナ検査を終えて届く貨物の輸入申告
  arrivingNumber: { name: 搬入確認する番号, id: OLT, attr: an, width: 35, refersTo: number, format: identifier }

blocks:
  arrivalDetails:
    - packageUnit
    - grossWeight
    - { use: weightUnit, required: true, when: { grossWeight: filled } }
    - volume
    - { use: volumeUnit, required: true, when: { volume: filled } }
    - specialCargo
    - marks
    - include: accidentReport
