before:
  - header: { procedure: PKG, user: 1AAWH }
    items: { goods: CONSOLIDATION, weight: "120.5", packages: "10", awbNumber: "99900000011" }
  - header: { procedure: HPK, user: 1AAWH }
    items:
      awbNumber: "99900000011"
      houses:
        - { packages: "6", goods: TOY BLOCKS, awbNumber: HOUSE1, weight: "70.5" }
        - { packages: "4", goods: CAMERA PARTS, awbNumber: HOUSE2, weight: "50" }
header: { procedure: KAM, user: 1AAWH }
items: { destination: 1AAW2, origin: 1AAWH, awbs: [{ awbNumber: HOUSE2 }] }
