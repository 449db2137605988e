before: [MFR]
header: { procedure: PAK, user: 1ACUS }
items: { processType: "9", kind: STR, billNumber: DEMO0001 }
