before: [BIB]
header: { procedure: ZCP, user: 1ACUS }
items: { processType: "9", billNumber: DEMO0001 }
