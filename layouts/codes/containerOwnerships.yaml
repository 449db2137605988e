title: Who supplies a container (コンテナ所有形態コード)
source: published
codes:
  1: shipper
  2: carrier
  3: consolidator
  4: deconsolidator
  5: third party
