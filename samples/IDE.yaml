before:
  - MFR
  - DMF
  - PKI
  - header: { procedure: IDA, user: 1ABRK }
    items:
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
      lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
  - IDC
  - IDA01
header: { procedure: IDE, user: 1ABRK }
items: { declarationNumber: "31000000011" }
