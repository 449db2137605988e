before:
  - header: { procedure: ACL01, user: 1ANVO }
    items:
      processType: "9"
      vessel: DEMO1
      loadingPort: JPTYO
      voyage: 002W
      carrier: DEMO
      bookingNumber: BOOK0001
      dischargePort: SGSIN
      consignor: { name: DEMO CONSOLIDATORS }
      consignee: { name: DEMO CONSOLIDATORS SINGAPORE }
      goods: FROZEN SCALLOPS
      packages: "100"
      packageUnit: CT
      grossWeight: "1000"
      weightUnit: KGM
      containers: [{ containerNumber: DEMU0000016, seals: [SEAL001] }]
  - header: { procedure: ACL01, user: 1ANVO }
    items:
      processType: "9"
      vessel: DEMO1
      loadingPort: JPTYO
      voyage: 002W
      carrier: DEMO
      bookingNumber: BOOK0001
      houseBillNumber: DEMH0001
      dischargePort: SGSIN
      consignor: { name: KAMOME TRADING }
      consignee: { name: MERLION SAMPLE FOODS }
      goods: FROZEN SCALLOPS
      packages: "40"
      packageUnit: CT
      grossWeight: "400"
      weightUnit: KGM
      containers: [{ containerNumber: DEMU0000016, seals: [SEAL001] }]
header: { procedure: IAC, user: 1AAGT }
items: { carrier: DEMO, vessel: DEMO1, voyage: 002W }
