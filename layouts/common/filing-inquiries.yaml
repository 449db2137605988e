# What the inquiries into advance filings (IML and IAR) share.
items:
  filingKind:
    name: 貨物識別
    attr: an
    width: 1
    values:
      O: { en: ocean B/L without houses, ja: ハウスB/LのないオーシャンB/L }
      M: { en: master B/L, ja: マスターB/L }
      H: { en: house B/L, ja: ハウスB/L }

blocks:
  # The inquiry that a list answers.
  filingListHeading:
    - resultCode
    - inquiryType
    - include: sailing
    - dischargePort
    - dischargePortSuffix

  # How one filing stands.
  filingStatus:
    - filingKind
    - include: filingTime
    - departureReported
    - housesComplete
    - housesMissing
    - masterMissing
    - vesselMismatch
    - late
    - noticeCode
    - linkKind
    - linkSide
