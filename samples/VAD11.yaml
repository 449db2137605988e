before: [ECR, BIC, VAN]
header: { procedure: VAD11, user: 1AWHS }
items: { containerNumber: DEMU0000016 }
