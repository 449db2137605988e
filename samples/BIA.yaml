before: [MFR, DMF, PKI, OLC, CYO]
header: { procedure: BIA, user: 1AWHS }
items: { carryInDate: "20260401", arrivalKind: A, units: [{ number: "41000000010" }] }
