registry: { declarationClasses: [{ class: 2 }] }
before: [ECR, BIC, EDA, EDC]
header: { procedure: EDD, user: 1ABRK }
items: { declarationNumber: "34000000010" }
