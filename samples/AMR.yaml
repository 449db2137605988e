header: { procedure: AMR, user: 1ACAR }
items:
  processType: "9"
  vessel: DEMO1
  voyage: 001E
  carrier: DEMO
  loadingPort: KRPUS
  billNumber: DEMO0001
  plannedDepartureDate: "20260403"
  plannedDepartureTime: "1800"
  gmtOffset: "+0900"
  dischargePort: JPTYO
  arrivalDate: "20260406"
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
    - containerNumber: DEMU0000016
      seals: [SEAL1]
      emptyOrFull: "5"
      containerSize: "42"
      containerType: GP
      ownership: "2"
      convention: "1"
