before:
  - header: { procedure: BKR, user: 1ACAR }
    items:
      carrier: DEMO
      dischargePort: SGSIN
      equipment: [{ containerCount: "1", containerSize: "42", containerType: GP }]
      bookingNumber: BOOK0001
      loadingPort: JPTYO
      loadingYard: 1ACYD
      voyage: 002W
      vessel: DEMO2
header: { procedure: IBL, user: 1ACYD }
items: { vessel: DEMO2 }
