code: PSH
name: 許可・承認等情報登録（保税）
title: Register a decision on bonded cargo
area: customs
fidelity: supporting
source: project
summary: Customs records a decision on bonded cargo that it made outside the system, or cancels it.
choices:
  - The kind codes are ours. The kinds are those that other procedures check.
senders: [customs]
subject: [kind, billNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      LOS: loss reported (亡失届受理)
      DES: destruction approved (滅却承認)
      SZS: seized on site (現場収容)
      SZC: seized at customs (税関内収容)
      OTH: other removal approved (その他の搬出承認)
  - { use: billNumber, required: true }
  - { use: permitNumber, blankWhen: { processType: [1] } }

notice: [processType, { use: kindCode, key: kind }, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
