before: [PKG]
header: { procedure: CHS, user: 1AAWH }
items:
  awbNumber: "99900000011"
  children: [{ awbNumber: NEW1, packages: "10", weight: "120.5", goods: CAMERA PARTS }]
