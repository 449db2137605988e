before: [BIB]
header: { procedure: PAI, user: 1ACUS }
items: { processType: "9", kind: IMP, billNumber: DEMO0001 }
