registry: { declarationClasses: [{ class: 2 }] }
before: [ECR, BIC, EDA, EDC, EDA01]
header: { procedure: EDE, user: 1ABRK }
items: { declarationNumber: "34000000011" }
