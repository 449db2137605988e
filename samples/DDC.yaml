before: [DDR]
header: { procedure: DDC, user: 1ACYD }
items: { dangerousGoodsNumber: "46000000010", verdict: "3" }
