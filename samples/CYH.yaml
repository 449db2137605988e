before: [BKR]
header: { procedure: CYH, user: 1AWHS }
items:
  processType: "9"
  containerNumber: DEMU0000016
  containerSize: "42"
  containerType: GP
  carrier: DEMO
  bookingNumber: BOOK0001
  grossWeight: "4800"
  weightUnit: KGM
  tareWeight: "3800"
  tareUnit: KGM
  cargoWeight: "1000"
  cargoUnit: KGM
