before:
  - PKG
  - header: { procedure: IDA, user: 1ABRK, system: "1" }
    items:
      kind: C
      bondedArea: 1AAWH
      billNumbers: ["99900000011"]
      invoiceCurrency: JPY
      invoiceAmount: "9000"
      lines: [{ itemCode: "620520000" }]
  - header: { procedure: IDC, user: 1ABRK, system: "1" }
    items: { declarationNumber: "31000000010" }
header: { procedure: OUT, user: 1AAWH }
items: { awbs: [{ awbNumber: "99900000011" }] }
