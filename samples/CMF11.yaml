before: [MFR]
header: { procedure: CMF11, user: 1ACAR }
items: { vessel: DEMO1, carrier: DEMO, dischargePort: JPTYO, billNumber: DEMO0001 }
