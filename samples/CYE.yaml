before: [CYD01]
header: { procedure: CYE, user: 1ACYD }
items: { carryInDate: "20260401", carryInTime: "0930", outsideApproval: PAPER000001 }
