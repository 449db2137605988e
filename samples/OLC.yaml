before: [MFR, DMF, PKI]
header: { procedure: OLC, user: 1ABRK }
items:
  processType: "9"
  transportMode: "31"
  purpose: SHI
  transportKind: NR
  origin: 1ACYD
  destination: 1AWHS
  bills: [{ billNumber: DEMO0001 }]
