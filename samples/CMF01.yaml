before: [MFR]
header: { procedure: CMF01, user: 1ACAR }
items:
  processType: "1"
  vessel: DEMO1
  carrier: DEMO
  billNumber: DEMO0001
  dischargePort: JPTYO
  operator: 1ACYD
  deletionReason: "4"
