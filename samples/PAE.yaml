registry: { declarationClasses: [{ class: 2 }] }
before: [ECR, BIC, EDA, EDC]
header: { procedure: PAE, user: 1ACUS }
items: { declarationNumber: "34000000010" }
