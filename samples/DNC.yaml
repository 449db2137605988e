before: [AMR, CDN01]
header: { procedure: DNC, user: 1ACAR }
items:
  processType: "9"
  vessel: DEMO1
  voyage: 001E
  carrier: DEMO
  dischargePort: JPTYO
  arrivalDate: "20260406"
  arrivalTime: "0800"
  startDate: "20260406"
  billNumbers: [DEMO0001]
