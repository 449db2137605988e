before: [MFR, DMF, PKI, OLA]
header: { procedure: OLC20, user: 1ABRK }
items: { transportNumber: "41000000010" }
