title: { en: Who supplies a container (コンテナ所有形態コード), ja: コンテナ所有形態コード }
source: published
codes:
  1: { name: shipper, nameJa: 荷主 }
  2: { name: carrier, nameJa: 船会社 }
  3: { name: consolidator, nameJa: 混載業者 }
  4: { name: deconsolidator, nameJa: 混載仕分業者 }
  5: { name: third party, nameJa: 第三者 }
