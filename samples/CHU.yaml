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
header: { procedure: CHU, user: 1AWHS }
items:
  startDate: "20260401"
  endDate: "20260401"
  packages: "10"
  packageUnit: CT
  grossWeight: "2000"
  weightUnit: KGM
  lots: [{ exportNumber: EXP0001 }, { exportNumber: EXP0002 }]
