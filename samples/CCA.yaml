before: [IDA]
header: { procedure: CCA, user: 1ABRK }
items: { declarationNumber: "31000000010" }
