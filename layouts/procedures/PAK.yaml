code: PAK
name: 許可・承認等情報登録（監視）
title: Register a decision of surveillance
area: customs
fidelity: supporting
source: project
summary:
  en: Customs records a decision of its surveillance division that it made outside the system, or cancels it.
  ja: 税関が、システム外で行った監視部門の許可・承認を登録するか、取り消します。
choices:
  - en: The kind codes are ours. The kinds are those that other procedures check.
    ja: 種別コードは本プロジェクト独自のものです。種別は、ほかの業務がチェックするものに限っています。
senders: [customs]
subject: [kind, billNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      UNA: { en: unaccompanied baggage permitted (別送品輸入許可), ja: 別送品輸入許可 }
      STR:
        en: loading as ship's stores approved (外国貨物船（機）用品積込承認)
        ja: 外国貨物船（機）用品積込承認
  - { use: billNumber, required: true }
  - { use: permitNumber, blankWhen: { processType: [1] } }

notice: [processType, { use: kindCode, key: kind }, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
