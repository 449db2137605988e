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
header: { procedure: PKK, user: 1ACYD }
items:
  startDate: "20260401"
  startTime: "0800"
  endDate: "20260401"
  endTime: "0930"
  vessel: DEMO1
  dischargePort: JPTYO
  units: [{ containerNumber: DEMU0000016 }, { containerNumber: DEMU0000021 }]
