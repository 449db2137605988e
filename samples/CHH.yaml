before:
  - header: { procedure: MFR, user: 1ACAR }
    items:
      vessel: DEMO1
      voyage: 001E
      carrier: DEMO
      loadingPort: KRPUS
      billNumber: DEMO0001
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
      temporaryLanding: "28"
      containers:
        - containerNumber: DEMU0000016
          seals: [SEAL1]
          emptyOrFull: "5"
          containerSize: "42"
          containerType: GP
          ownership: "2"
          convention: "1"
  - DMF
  - PKI
  - CHG
header: { procedure: CHH, user: 1ACYD }
items: { awbNumber: "99900000011" }
