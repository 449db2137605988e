before: [MFR]
header: { procedure: OLA, user: 1ABRK }
items:
  transportMode: "31"
  purpose: SHI
  transportKind: NR
  origin: 1ACYD
  destination: 1AWHS
  bills: [{ billNumber: DEMO0001 }]
