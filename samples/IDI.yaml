before: [MFR, DMF, PKI, IDA, IDC]
header: { procedure: IDI, user: 1ABRK }
items: { state: P }
