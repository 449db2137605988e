title: Accident kinds (事故種別コード)
source: published
note:
  en: The four that the guide shows. The real list is longer.
  ja: 手引きに載っている4つです。実際のコード表にはほかにもあります。
codes:
  BROKN: broken
  DENTE: dented
  OVERR: more than declared
  SHORT: less than declared
