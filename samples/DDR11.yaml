before: [DDR]
header: { procedure: DDR11, user: 1ASHP }
items: { dangerousGoodsNumber: "46000000010" }
