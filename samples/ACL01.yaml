before: [BKR]
header: { procedure: ACL01, user: 1AFWD }
items:
  processType: "9"
  vessel: DEMO1
  loadingPort: JPTYO
  voyage: 002W
  carrier: DEMO
  bookingNumber: BOOK0001
  dischargePort: SGSIN
  notifiedUsers: [1ANVO]
  consignor:
    name: HANBIT TEXTILE
    address: 1 HARBOUR ROAD, BUSAN
    country: KR
    phone: "82510000001"
  consignee: { name: KAMOME TRADING, address: "2-3 MINATO, TOKYO", country: JP, phone: "81300000002" }
  goods: COTTON TOWELS
  hsCode: "630260"
  marks: NO MARK
  packages: "100"
  packageUnit: CT
  grossWeight: "1000"
  weightUnit: KGM
  containers: [{ containerNumber: DEMU0000016, seals: [SEAL1] }]
