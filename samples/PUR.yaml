before: [BKR]
header: { procedure: PUR, user: 1AFWD }
items:
  carrier: DEMO
  bookingNumber: BOOK0001
  applicantName: 山田太郎
  applicantPhone: "0300000001"
  yard: 1ACYD
  notifiedParty: 1ABRK
  pickupDate: "20260402"
  vessel: DEMO1
  voyage: 002W
  loadingPort: JPTYO
  dischargePort: SGSIN
  equipment: [{ containerSize: "42", containerType: GP, containerCount: "2" }]
