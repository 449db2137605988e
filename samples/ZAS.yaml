before: [BIL]
header: { procedure: ZAS, user: 1ACUS }
items: { processType: "9", kind: XHL, awbNumber: "99900000011" }
