header: { procedure: BKR, user: 1ACAR }
items:
  carrier: DEMO
  bookingNumber: BOOK0001
  vessel: DEMO1
  voyage: 002W
  loadingPort: JPTYO
  dischargePort: SGSIN
  loadingYard: 1ACYD
  shipperName: DEMO EXPORTS
  goods: MACHINE PARTS
  equipment: [{ containerSize: "42", containerType: GP, containerCount: "2" }]
