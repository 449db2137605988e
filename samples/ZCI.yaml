before:
  - MFR
  - header: { procedure: MFR, user: 1ACAR }
    items:
      vessel: DEMO1
      voyage: 001E
      carrier: DEMO
      loadingPort: KRPUS
      billNumber: DEMO0002
      dischargePort: JPTYO
      arrivalDate: "20260406"
      operator: 1ACYD
      consignor:
        name: HANBIT TEXTILE
        address: 1 HARBOUR ROAD, BUSAN
        country: KR
        phone: "82510000001"
      consignee: { name: KAMOME TRADING, address: "2-3 MINATO, TOKYO", country: JP, phone: "81300000002" }
      goods: COTTON TOWELS
      hsCode: "630260"
      marks: NO MARK
      packages: "100"
      packageUnit: CT
      grossWeight: "1000"
      weightUnit: KGM
      containers:
        - containerNumber: DEMU0000021
          seals: [SEAL1]
          emptyOrFull: "5"
          containerSize: "42"
          containerType: GP
          ownership: "2"
          convention: "1"
  - DMF
  - PKI
  - header: { procedure: IDA, user: 1ABRK }
    items:
      largeOrSmall: L
      kind: C
      importer: { code: "12345678901230000", name: KAMOME TRADING }
      bondedArea: 1ACYD
      billNumbers: [DEMO0001, DEMO0002]
      packages: "200"
      packageUnit: CT
      dischargePort: TYO
      invoiceCurrency: JPY
      invoiceAmount: "1000000"
      paymentMethod: R
      account: "99990010000001"
      lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
  - IDC
header: { procedure: ZCI, user: 1ACUS }
items: { declarationNumber: "31000000010", destination: 1AWHS }
