before:
  - header: { procedure: IDA, user: 1ABRK }
    items:
      largeOrSmall: L
      kind: C
      importer: { code: "12345678901230000", name: KAMOME TRADING }
      bondedArea: 1ACYD
      billNumbers: [DEMO0001]
      packages: "90"
      packageUnit: CT
      dischargePort: TYO
      invoiceCurrency: JPY
      invoiceAmount: "1000000"
      paymentMethod: R
      account: "99990010000001"
      lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
  - header: { procedure: IDC, user: 1ABRK }
    items: { declarationNumber: "31000000010", condition: Z }
header: { procedure: IDA01, user: 1ABRK }
items:
  declarationNumber: "31000000010"
  largeOrSmall: L
  kind: C
  importer: { code: "12345678901230000", name: KAMOME TRADING }
  bondedArea: 1ACYD
  billNumbers: [DEMO0001]
  packages: "100"
  packageUnit: CT
  dischargePort: TYO
  invoiceCurrency: JPY
  invoiceAmount: "1000000"
  paymentMethod: R
  account: "99990010000001"
  lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
