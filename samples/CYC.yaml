before: [ECR, BIC, VAN, CYA]
header: { procedure: CYC, user: 1ACYD }
items: { processType: "1", containerNumber: DEMU0000016 }
