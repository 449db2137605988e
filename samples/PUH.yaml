before: [BKR, PUR, PUA]
header: { procedure: PUH, user: 1AFWD }
items: { processType: "1", pickupNumber: "45000000010" }
