before: [MFR, DMF]
header: { procedure: PKI, user: 1ACYD }
items:
  startDate: "20260401"
  startTime: "0800"
  endDate: "20260401"
  endTime: "0930"
  vessel: DEMO1
  carrier: DEMO
  dischargePort: JPTYO
