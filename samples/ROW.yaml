registry: { paymentFailures: [{ of: debit, times: 1 }] }
before: [MFR, DMF, PKI, IDA, IDC]
header: { procedure: ROW, user: 1ABRK }
items: { declarationNumber: "31000000010" }
