before: [BIE]
header: { procedure: BOC, user: 1AWHS }
items: { processType: "9", exportNumber: EXP0001, destination: 1ACYD, carryOutDate: "20260401" }
