code: PAK
name: 許可・承認等情報登録（監視）
title: Register a decision of surveillance
area: customs
fidelity: supporting
source: project
summary: Customs records a decision of its surveillance division that it made outside the system, or cancels it.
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
      UNA: unaccompanied baggage permitted (別送品輸入許可)
      STR: loading as ship's stores approved (外国貨物船（機）用品積込承認)
  - { use: billNumber, required: true }
  - { use: permitNumber, blankWhen: { processType: [1] } }

notice: [processType, { use: kindCode, key: kind }, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
