before:
  - header: { procedure: BIB, user: 1AWHS }
    items:
      carryInDate: "20260401"
      carryInTime: "0930"
      approvals: [PAPER000001]
      vessel: DEMO1
      voyage: 001E
      carrier: DEMO
      dischargePort: JPTYO
      billNumber: DEMO0001
      loadingPort: KRPUS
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
      accidentFlag: Z
      accidentCodes: [BROKN]
header: { procedure: DMC, user: 1ACUS }
items: { billNumber: DEMO0001 }
