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
  - header: { procedure: MFR, user: 1ACAR }
    items:
      vessel: DEMO1
      voyage: 001E
      carrier: DEMO
      dischargePort: JPTYO
      arrivalDate: "20260406"
      operator: 1ACYD
      temporaryLanding: "28"
      containers:
        - containerNumber: DEMU0000021
          seals: [SEAL1]
          emptyOrFull: "4"
          containerSize: "42"
          containerType: GP
          ownership: "2"
          convention: "1"
  - header: { procedure: MFR, user: 1ACAR }
    items:
      vessel: DEMO1
      voyage: 001E
      carrier: DEMO
      loadingPort: KRPUS
      billNumber: DEMO0003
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
  - DMF
  - PKI
  - header: { procedure: CLR, user: 1ACYD }
    items:
      loadingType: A
      vessel: DEMO2
      carrier: DEMO
      loadingPort: JPTYO
      billNumbers: [DEMO0003]
      containers:
        - { containerNumber: DEMU0000016, emptyOrFull: "5", containerSize: "42" }
        - { containerNumber: DEMU0000021, emptyOrFull: "4", containerSize: "42" }
header: { procedure: CLD, user: 1ACYD }
items: { loadingListNumber: "22000000010" }
