before: [BKR]
header: { procedure: BKC, user: 1ACAR }
items: { processType: "1", carrier: DEMO, bookingNumber: BOOK0001 }
