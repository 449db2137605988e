before: [ACL01]
header: { procedure: ACL12, user: 1ANVO }
items: { carrier: DEMO, bookingNumber: BOOK0001, houseBillNumber: DEMH0001 }
