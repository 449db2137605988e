before: [BKR, ECR, BIC]
header: { procedure: VAH, user: 1AWHS }
items:
  containerNumber: DEMU0000016
  containerSize: "42"
  containerType: GP
  bondedArea: 1AWHS
  destination: 1ACYD
  carrier: DEMO
  bookingNumber: BOOK0001
  grossWeight: "4800"
  weightUnit: KGM
  tareWeight: "3800"
  tareUnit: KGM
  cargo: [{ exportNumber: EXP0001, cargoWeight: "1000", cargoUnit: KGM }]
