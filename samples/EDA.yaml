header: { procedure: EDA, user: 1ABRK }
items:
  largeOrSmall: L
  kind: E
  exporter: { name: DEMO EXPORTS }
  bondedArea: 1AWHS
  exportNumber: EXP0001
  packages: "100"
  packageUnit: CT
  finalDestination: SGSIN
  loadingPort: TYO
  vessel: DEMO1
  terms: FOB
  invoiceCurrency: JPY
  invoiceAmount: "500000"
  lines: [{ itemCode: "630260000", goods: COTTON TOWELS }]
