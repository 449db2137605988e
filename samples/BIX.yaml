before: [BIB]
header: { procedure: BIX, user: 1AWHS }
items: { billNumber: DEMO0001, reason: OTH, explanation: NEVER CAME }
