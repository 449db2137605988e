before: [BIB]
header: { procedure: ZMH, user: 1ACUS }
items: { processType: "9", billNumber: DEMO0001 }
