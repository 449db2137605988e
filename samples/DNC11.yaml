before: [AMR, CDN01]
header: { procedure: DNC11, user: 1ACAR }
items: { vessel: DEMO1, voyage: 001E, carrier: DEMO, dischargePort: JPTYO }
