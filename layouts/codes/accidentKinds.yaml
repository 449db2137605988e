title: { en: Accident kinds (事故種別コード), ja: 事故種別コード }
source: published
note:
  en: The four that the guide shows. The real list is longer.
  ja: 手引きに載っている4つです。実際のコード表にはほかにもあります。
codes:
  BROKN: { name: broken, nameJa: 破損 }
  DENTE: { name: dented, nameJa: へこみ }
  OVERR: { name: more than declared, nameJa: 個数超過 }
  SHORT: { name: less than declared, nameJa: 個数不足 }
