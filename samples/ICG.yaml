before: [MFR, DMF, PKI]
header: { procedure: ICG, user: 1ACYD }
items: { billNumber: DEMO0001 }
