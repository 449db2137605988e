before: [MFR]
header: { procedure: CMC, user: 1ACAR }
items:
  vessel: DEMO1
  carrier: DEMO
  dischargePort: JPTYO
  previousOperator: 1ACYD
  operator: 1ACY2
