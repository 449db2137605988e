before:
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
  - header: { procedure: BIC, user: 1AWHS }
    items: { exportNumber: EXP0002 }
header: { procedure: CCX, user: 1AWHS }
items: { billNumber: EXP0002, accidentFlag: Z, accidentCodes: [BROKN] }
