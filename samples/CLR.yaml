before: [ECR, BIC, VAN, CYA]
header: { procedure: CLR, user: 1ACYD }
items:
  loadingType: A
  vessel: DEMO2
  carrier: DEMO
  loadingPort: JPTYO
  containers: [{ containerNumber: DEMU0000016, emptyOrFull: "5", containerSize: "42" }]
