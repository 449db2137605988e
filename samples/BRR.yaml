header: { procedure: BRR, user: 1AFWD }
items:
  processType: "9"
  carrier: DEMO
  vessel: DEMO1
  voyage: 002W
  loadingPort: JPTYO
  dischargePort: SGSIN
  goods: MACHINE PARTS
  equipment: [{ containerSize: "42", containerType: GP, containerCount: "2" }]
