before: [ECR, BIC, VAN]
header: { procedure: VAC, user: 1AWHS }
items: { containerNumber: DEMU0000016 }
