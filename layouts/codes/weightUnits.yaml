title: { en: Weight units (重量単位コード), ja: 重量単位コード }
source: observed
codes:
  KGM: { name: kilogram, nameJa: キログラム, kilograms: 1 }
  TNE: { name: metric ton, nameJa: トン, kilograms: 1000 }
  LBR: { name: pound, nameJa: ポンド, kilograms: 0.45359237 }
