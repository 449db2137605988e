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
      paymentMethod: M
      lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
  - IDC
header: { procedure: MP2, user: 1ACUS }
items: { declarationNumber: "31000000010" }
