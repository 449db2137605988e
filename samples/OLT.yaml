before:
  - header: { procedure: PKG, user: 1AAWH }
    items:
      awbNumber: "99900000011"
      packages: "10"
      weight: "120.5"
      goods: CAMERA PARTS
      accident: Z
header: { procedure: OLT, user: 1ACON }
items:
  transportKind: G
  origin: 1AAWH
  destination: 2AAWH
  awbs: [{ awbNumber: "99900000011" }]
