before: [ECR, BIC, EDA, EDC]
header: { procedure: EAB, user: 1ABRK }
items: { declarationNumber: "34000000010" }
