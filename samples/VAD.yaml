before: [ECR, BIC, VAN]
header: { procedure: VAD, user: 1AWHS }
items:
  containerNumber: DEMU0000016
  containerSize: "42"
  containerType: GP
  seals: [NEW]
  destination: 1ACY2
