before:
  - ECR
  - header: { procedure: ECR, user: 1AFWD }
    items:
      exportNumber: EXP0002
      goods: COTTON TOWELS
      hsCode: "630260"
      marks: NO MARK
      packages: "100"
      packageUnit: CT
      grossWeight: "1000"
      weightUnit: KGM
  - BIC
  - header: { procedure: BIC, user: 1AWHS }
    items: { exportNumber: EXP0002 }
  - VAN
header: { procedure: VAA, user: 1AWHS }
items: { containerNumber: DEMU0000016, cargo: [{ exportNumber: EXP0002 }] }
