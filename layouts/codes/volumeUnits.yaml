title: { en: Volume units (容積単位コード), ja: 容積単位コード }
source: observed
codes:
  MTQ: { name: cubic metre, nameJa: 立方メートル }
  FTQ: { name: cubic foot, nameJa: 立方フィート }
  BFT: { name: board foot, nameJa: ボードフィート }
