before: [ECR, BIC, EDA, EDC, EAA]
header: { procedure: EAC, user: 1ABRK }
items: { declarationNumber: "34000000011" }
