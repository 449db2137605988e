# What BIA and CTS share.
blocks:
  # Each item that is filled corrects the house's record.
  houseAsSorted:
    - { use: packages, codes: { number: S0040 } }
    - { use: packageUnit, required: true, when: { packages: filled }, codes: { table: S0050 } }
    - { use: grossWeight, name: 重量, codes: { number: S0060 } }
    - { use: weightUnit, required: true, when: { grossWeight: filled } }
    - volume
    - { use: volumeUnit, required: true, when: { volume: filled } }
    - { use: specialCargo, name: 危険貨物等コード }
    - marks
    - include: accidentReport

outputs:
  storageArrival:
    { layout: SZZ300, to: Customs that gave the storage permit, when: Cargo comes to a place under a storage permit }
