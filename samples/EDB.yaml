before: [ECR]
header: { procedure: EDB, user: 1ABRK }
items: { exportNumber: EXP0001 }
