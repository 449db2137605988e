before: [BIB]
header: { procedure: ZHD, user: 1ACUS }
items: { processType: "9", billNumber: DEMO0001 }
