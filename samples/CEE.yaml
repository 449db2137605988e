registry: { declarationClasses: [{ class: 2 }] }
before: [ECR, BIC, EDA, EDC]
header: { procedure: CEE, user: 1ACUS }
items: { declarationNumber: "34000000010" }
