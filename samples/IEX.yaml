before: [ECR, BIC, EDA, EDC]
header: { procedure: IEX, user: 1ABRK }
items: { declarationNumber: "34000000010" }
