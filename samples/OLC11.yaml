before: [MFR]
header: { procedure: OLC11, user: 1ABRK }
items: { bills: [{ billNumber: DEMO0001 }] }
