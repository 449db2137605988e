before: [MFR]
header: { procedure: DMF, user: 1ACAR }
items: { vessel: DEMO1, carrier: DEMO, dischargePort: JPTYO, arrivalDate: "20260406" }
