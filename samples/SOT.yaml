before:
  - BIB
  - header: { procedure: OLC, user: 1ABRK }
    items:
      processType: "9"
      transportMode: "31"
      purpose: SHI
      transportKind: NR
      origin: 1AWHS
      destination: 2AWHS
      bills: [{ billNumber: DEMO0001 }]
header: { procedure: SOT, user: 1ABRK }
items: { processType: "1", transportNumber: "41000000010" }
