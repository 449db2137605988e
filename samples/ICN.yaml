before:
  - header: { procedure: MFR, user: 1ACAR }
    items:
      goods: COTTON TOWELS
      consignor:
        phone: "82510000001"
        country: KR
        name: HANBIT TEXTILE
        address: 1 HARBOUR ROAD, BUSAN
      packages: "100"
      vessel: DEMO1
      consignee: { country: JP, phone: "81300000002", address: "2-3 MINATO, TOKYO", name: KAMOME TRADING }
      loadingPort: KRPUS
      grossWeight: "1000"
      operator: 1ACYD
      carrier: DEMO
      marks: NO MARK
      dischargePort: JPTYO
      packageUnit: CT
      arrivalDate: "20260401"
      voyage: 001E
      billNumber: DEMO0001
      hsCode: "630260"
      weightUnit: KGM
      containers:
        - containerNumber: DEMU0000016
          seals: [SEAL1]
          emptyOrFull: "5"
          convention: "1"
          containerSize: "42"
          containerType: GP
          ownership: "2"
  - header: { procedure: DMF, user: 1ACAR }
    items: { dischargePort: JPTYO, carrier: DEMO, arrivalDate: "20260401", vessel: DEMO1 }
  - header: { procedure: PKI, user: 1ACYD }
    items:
      dischargePort: JPTYO
      startDate: "20260401"
      startTime: "0800"
      endTime: "0930"
      vessel: DEMO1
      endDate: "20260401"
      carrier: DEMO
header: { procedure: ICN, user: 1ABRK }
items: { containerNumber: DEMU0000016 }
