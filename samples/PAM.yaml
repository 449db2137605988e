before:
  - header: { procedure: BIB, user: 1AWHS }
    items:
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
  - header: { procedure: OLC, user: 1ABRK }
    items:
      bills: [{ billNumber: DEMO0001 }]
      purpose: SHI
      origin: 1AWHS
      transportKind: NR
      destination: 2AWHS
      processType: "9"
      transportMode: "31"
  - header: { procedure: SOT, user: 1ABRK }
    items: { transportNumber: "41000000010", processType: "1" }
header: { procedure: PAM, user: 1AWHS }
items:
  permitNumber: PAPER000002
  billNumber: DEMO0001
  processType: "9"
  kind: OLM
  destination: 1AOUT
