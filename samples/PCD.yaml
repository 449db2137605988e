before: [BKR, PUR, PUA]
header: { procedure: PCD, user: 1AWHS }
items:
  processType: "9"
  pickupNumber: "45000000010"
  containerNumber: DEMU0000016
  containerSize: "42"
  containerType: GP
  handoverDate: "20260402"
