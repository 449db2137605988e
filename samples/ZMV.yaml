before: [CYD]
header: { procedure: ZMV, user: 1ACYD }
items: { containerNumber: DEMU0000016, bondedArea: 1AWHS }
