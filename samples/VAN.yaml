before: [ECR, BIC]
header: { procedure: VAN, user: 1AWHS }
items:
  containerNumber: DEMU0000016
  containerSize: "42"
  containerType: GP
  bondedArea: 1AWHS
  destination: 1ACYD
  cargo: [{ exportNumber: EXP0001 }]
