title: Accident kinds (事故種別コード)
source: published
note: The four that the guide shows. The real list is longer.
codes:
  BROKN: broken
  DENTE: dented
  OVERR: more than declared
  SHORT: less than declared
