before: [BRR]
header: { procedure: BRA, user: 1ACAR }
items: { requestNumber: "24000000010", refusalRemarks: 満船のため }
