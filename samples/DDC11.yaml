before: [DDR]
header: { procedure: DDC11, user: 1ACAR }
items: { dangerousGoodsNumber: "46000000010" }
