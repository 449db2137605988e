header: { procedure: HCH01, user: 1ACON }
items:
  masterAwbNumber: "99900000011"
  flight: DM0101
  flightDate: 31MAR
  houses: [{ awbNumber: HOUSE1, packages: "10", weight: "120.5", goods: CAMERA PARTS }]
