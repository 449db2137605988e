before: [BIE]
header: { procedure: BIF, user: 1AWHS }
items:
  exportNumber: EXP0001
  bondedArea: 1AWHS
  goods: COTTON TOWELS
  hsCode: "630260"
  marks: NO MARK
  packages: "98"
  packageUnit: CT
  grossWeight: "1000"
  weightUnit: KGM
  carriedIn: { packages: "98" }
  carryInDate: "20260401"
  carryInTime: "1000"
