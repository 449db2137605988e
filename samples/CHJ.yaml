before: [MFR, DMF, PKI]
header: { procedure: CHJ, user: 1ABRK }
items:
  processType: "9"
  splitKind: A
  billNumber: DEMO0001
  parts:
    - packages: "60"
      packageUnit: CT
      grossWeight: "600"
      weightUnit: KGM
      containerNumbers: [DEMU0000016]
    - packages: "40"
      packageUnit: CT
      grossWeight: "400"
      weightUnit: KGM
      containerNumbers: [DEMU0000016]
