before: [ECR, BIC]
header: { procedure: VAE, user: 1AWHS }
items:
  exportNumber: EXP0001
  bondedArea: 1AWHS
  destination: 1ACYD
  containers:
    - { containerNumber: DEMU0000016, containerSize: "42", containerType: GP }
    - { containerNumber: DEMU0000021, containerSize: "42", containerType: GP }
