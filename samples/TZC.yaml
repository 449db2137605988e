before: [PKG]
header: { procedure: TZC, user: 1ACON }
items: { awbNumber: "99900000011", bondedArea: 1ATMP, permitEnd: "20260402" }
