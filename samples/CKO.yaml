before:
  - header: { procedure: MFR, user: 1ACAR }
    items:
      goods: COTTON SHIRTS AND COFFEE
      consignor: { name: HANBIT TEXTILE }
      packages: "100"
      vessel: DEMO1
      consignee: { name: KAMOME TRADING }
      loadingPort: KRPUS
      grossWeight: "1000"
      operator: 1ACYD
      carrier: DEMO
      dischargePort: JPTYO
      packageUnit: CT
      arrivalDate: "20260401"
      voyage: 001E
      billNumber: DEMO0001
      weightUnit: KGM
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
  - header: { procedure: IDA, user: 1ABRK }
    items:
      importer: { code: "12345678901230000", name: KAMOME TRADING }
      invoiceCurrency: JPY
      largeOrSmall: L
      terms: CIF
      paymentMethod: M
      billNumbers: [DEMO0001]
      kind: C
      packageUnit: CT
      bondedArea: 1ACYD
      invoiceAmount: "661053"
      packages: "100"
      lines:
        - goods: COTTON SHIRTS
          origin: KR
          factor: "534795"
          itemCode: "620520000"
          taxes: [{ type: F2 }]
        - goods: ROASTED COFFEE
          origin: KR
          factor: "126258"
          itemCode: "090121000"
          taxes: [{ type: F3 }]
  - IDC
header: { procedure: CKO, user: 1ACUS }
items: { declarationNumber: "31000000010", examinationClass: "3" }
