before: [ECR]
header: { procedure: BIC, user: 1AWHS }
items: { exportNumber: EXP0001 }
