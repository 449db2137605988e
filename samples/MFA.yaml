before: [MFR]
header: { procedure: MFA, user: 1ACYD }
items: { vessel: DEMO1, carrier: DEMO, dischargePort: JPTYO, billNumber: DEMO0001 }
