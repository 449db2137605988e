before:
  - header: { procedure: NVC01, user: 1ANVO }
    items:
      processType: "9"
      houses:
        - consignee: { name: KAMOME TRADING }
          consignor: { name: HANBIT TEXTILE }
          packages: "50"
          packageUnit: CT
          grossWeight: "500"
          weightUnit: KGM
          houseBillNumber: DEMH0001
          goods: COTTON TOWELS
header: { procedure: NVC02, user: 1ANVO }
items:
  masterBillNumber: DEMO0009
  houses: [{ houseBillNumber: DEMH0001 }]
  processType: "2"
  bondedArea: 1AWHS
