before: [ECR, BIC, EDA]
header: { procedure: EDC, user: 1ABRK }
items: { declarationNumber: "34000000010" }
