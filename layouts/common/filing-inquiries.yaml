# What the inquiries into advance filings (IML and IAR) share.
items:
  filingKind:
    name: 貨物識別
    attr: an
    width: 1
    values: { O: ocean B/L without houses, M: master B/L, H: house B/L }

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
