before:
  - MFR
  - DMF
  - PKI
  - OLC
  - CYO
  - header: { procedure: BIA, user: 1AWHS }
    items: { carryInDate: "20260401", arrivalKind: C, units: [{ number: DEMO0001, packages: "100" }] }
  - PAI
header: { procedure: ZBO, user: 1AWHS }
items: { processType: "9", carryOutDate: "20260401", billNumber: DEMO0001 }
