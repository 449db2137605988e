before:
  - header: { procedure: BIB, user: 1AWHS }
    items:
      dischargePort: JPTYO
      consignee: { name: KAMOME TRADING }
      weightUnit: KGM
      consignor: { name: HANBIT TEXTILE }
      carrier: DEMO
      packages: "100"
      vessel: DEMO1
      approvals: [PAPER000001]
      loadingPort: KRPUS
      packageUnit: CT
      carryInDate: "20260401"
      billNumber: DEMO0001
      grossWeight: "1000"
      goods: COTTON TOWELS
header: { procedure: RCR, user: 1ABRK }
items:
  billNumber: DEMO0001
  loadingPort: JPTYO
  plannedAreas: [1AWHS]
  exporterName: KAMOME TRADING
  dischargePort: KRPUS
  processType: "9"
