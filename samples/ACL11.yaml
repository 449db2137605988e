before: [BKR]
header: { procedure: ACL11, user: 1AFWD }
items: { carrier: DEMO, bookingNumber: BOOK0001 }
