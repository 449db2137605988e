before: [MFR, DMF, PKI, IDA]
header: { procedure: IDC, user: 1ABRK }
items: { declarationNumber: "31000000010" }
