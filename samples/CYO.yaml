before: [MFR, DMF, PKI, OLC]
header: { procedure: CYO, user: 1ACYD }
items: { processType: "9", carryOutDate: "20260401", containerNumber: DEMU0000016 }
