before: [CDB01]
header: { procedure: BIL01, user: 1AAWH }
items: { slipNumber: "0000001" }
