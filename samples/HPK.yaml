before: [PKG]
header: { procedure: HPK, user: 1AAWH }
items:
  awbNumber: "99900000011"
  houses: [{ awbNumber: HOUSE1, packages: "10", weight: "120.5", goods: CAMERA PARTS }]
