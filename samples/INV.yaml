before: [MFR, NVC01]
header: { procedure: INV, user: 1ACUS }
items: { masterBillNumber: DEMO0001 }
