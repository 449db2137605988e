before: [ECR, BIC, VAN]
header: { procedure: CYA, user: 1ACYD }
items: { containerNumber: DEMU0000016, carryInDate: "20260401" }
