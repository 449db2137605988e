title: Weight units (重量単位コード)
source: observed
codes:
  KGM: { name: kilogram, kilograms: 1 }
  TNE: { name: metric ton, kilograms: 1000 }
  LBR: { name: pound, kilograms: 0.45359237 }
