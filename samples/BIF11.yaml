before: [BIE]
header: { procedure: BIF11, user: 1AWHS }
items: { exportNumber: EXP0001 }
