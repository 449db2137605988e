title: Container types (コンテナタイプコード)
source: published
codes:
  GP: dry
  RT: reefer
  UT: open top
  PF: flat rack
  PL: platform
  TN: tank
  SN: other
