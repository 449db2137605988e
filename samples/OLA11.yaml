before:
  - MFR
  - header: { procedure: OLC, user: 1ABRK }
    items:
      processType: "9"
      startMoment: I
      transportMode: "31"
      purpose: SHI
      transportKind: NR
      origin: 1ACYD
      destination: 1AWHS
      bills: [{ billNumber: DEMO0001 }]
header: { procedure: OLA11, user: 1ABRK }
items: { transportNumber: "41000000010" }
