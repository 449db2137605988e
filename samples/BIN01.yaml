before:
  - header: { procedure: BIL, user: 1AAWH }
    items:
      awbNumber: "99900000011"
      packages: "10"
      weight: "120.5"
      goods: TOY FIREWORKS
      reshipment: Y
  - header: { procedure: OLT01, user: 1ACON }
    items:
      transportKind: R
      specified: Y
      origin: 1AAWH
      destination: 2AAWH
      awbs: [{ awbNumber: "99900000011" }]
header: { procedure: BIN01, user: 2AAWH }
items:
  transportNumber: "41000000010"
  startDate: "20260401"
  startTime: "0930"
  endDate: "20260401"
  endTime: "1000"
