title: { en: Container types (コンテナタイプコード), ja: コンテナタイプコード }
source: published
codes:
  GP: { name: dry, nameJa: ドライ }
  RT: { name: reefer, nameJa: 冷凍 }
  UT: { name: open top, nameJa: オープントップ }
  PF: { name: flat rack, nameJa: フラットラック }
  PL: { name: platform, nameJa: プラットフォーム }
  TN: { name: tank, nameJa: タンク }
  SN: { name: other, nameJa: その他 }
