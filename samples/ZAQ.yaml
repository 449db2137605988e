before: [MFR]
header: { procedure: ZAQ, user: 1ABRK }
items: { processType: "9", billNumber: DEMO0001 }
