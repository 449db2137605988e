before: [DDR, DDC]
header: { procedure: DLR, user: 1ACYD }
items:
  processType: "9"
  carrier: DEMO
  vessel: DEMO1
  voyage: 002W
  loadingPort: JPTYO
  declarations: ["46000000010"]
