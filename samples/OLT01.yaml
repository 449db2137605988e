before: [PKG]
header: { procedure: OLT01, user: 1ACON }
items:
  transportKind: G
  origin: 1AAWH
  destination: 2AAWH
  awbs: [{ awbNumber: "99900000011" }]
