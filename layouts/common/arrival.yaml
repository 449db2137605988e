# What BIA shares with its outputs.
items:
  arrivalKind:
    name: 搬入確認（混載仕分確認）単位識別
    id: KND
    attr: an
    width: 1
    values:
      A: a whole transport
      B: a container
      C: "a B/L: a master with its houses, a single house, or other cargo"
      D: a B/L that comes by boat note or a transport of kind EA
      E: an import declaration whose containers come from inspection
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
