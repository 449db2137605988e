before:
  - header: { procedure: BIB, user: 1AWHS }
    items:
      temporaryLanding: "28"
      dischargePort: JPTYO
      consignee: { country: JP, name: KAMOME TRADING, address: "2-3 MINATO, TOKYO", phone: "81300000002" }
      weightUnit: KGM
      consignor:
        address: 1 HARBOUR ROAD, BUSAN
        country: KR
        phone: "82510000001"
        name: HANBIT TEXTILE
      marks: NO MARK
      hsCode: "630260"
      carrier: DEMO
      packages: "100"
      vessel: DEMO1
      approvals: [PAPER000001]
      carryInTime: "0930"
      loadingPort: KRPUS
      packageUnit: CT
      voyage: 001E
      carryInDate: "20260401"
      billNumber: DEMO0001
      grossWeight: "1000"
      goods: COTTON TOWELS
header: { procedure: CHG11, user: 1ABRK }
items: { billNumber: DEMO0001 }
