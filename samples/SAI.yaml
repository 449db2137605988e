before: [BIB]
header: { procedure: SAI, user: 1AWHS }
items:
  billNumber: DEMO0001
  reason: MIS
  approvals: [NOTE1, NOTE2]
  carryInDate: "20260331"
  vessel: "9999"
  vesselName: STRANGER
  dischargePort: JPYOK
  consignor:
    name: HANBIT TEXTILE
    address: 1 HARBOUR ROAD, BUSAN
    country: KR
    phone: "82510000001"
  consignee: { name: KAMOME TRADING, address: "2-3 MINATO, TOKYO", country: JP, phone: "81300000002" }
  goods: LINEN
  hsCode: "630260"
  marks: NO MARK
  packages: "100"
  packageUnit: CT
  grossWeight: "1000"
  weightUnit: KGM
