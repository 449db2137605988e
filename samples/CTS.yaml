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
  - DMF
  - PKI
  - OLC
  - header: { procedure: CYO, user: 1ACYD }
    items: { processType: "9", carryOutDate: "20260401", billNumber: DEMO0001 }
  - BIA
  - NVC01
header: { procedure: CTS, user: 1AWHS }
items: { sortingMode: I, bills: [{ billNumber: DEMO0001 }] }
