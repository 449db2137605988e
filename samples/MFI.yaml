before: [AMR]
header: { procedure: MFI, user: 1ACAR }
items: { vessel: DEMO1, dischargePort: JPTYO, carrier: DEMO, voyage: 001E, operator: 1ACYD }
