before: [BKR, PUR]
header: { procedure: PUA, user: 1ACYD }
items:
  processType: "9"
  pickupNumber: "45000000010"
  pickupPlace: 1AWHS
  returnYardName: 東東東東東東東東東東東東東東東
