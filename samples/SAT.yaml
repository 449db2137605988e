before:
  - MFR
  - DMF
  - PKI
  - header: { procedure: OLC, user: 1ABRK }
    items:
      processType: "9"
      transportMode: "31"
      purpose: SHI
      transportKind: NR
      origin: 1ACYD
      destination: 1AOUT
      bills: [{ billNumber: DEMO0001 }]
  - CYO
header: { procedure: SAT, user: 1ACUS }
items: { transportNumber: "41000000010" }
