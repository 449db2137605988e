before: [ECR, BIC, EDA, EDC]
header: { procedure: EAA, user: 1ABRK }
items:
  declarationNumber: "34000000010"
  changeKind: S
  changeReason: "1"
  largeOrSmall: L
  kind: E
  exporter: { name: DEMO EXPORTS }
  bondedArea: 1AWHS
  exportNumber: EXP0001
  packages: "100"
  packageUnit: CT
  finalDestination: SGSIN
  loadingPort: TYO
  vessel: DEMO2
  terms: FOB
  invoiceCurrency: JPY
  invoiceAmount: "500000"
  lines: [{ itemCode: "630260000", goods: COTTON TOWELS }]
