title: Volume units (容積単位コード)
source: observed
codes:
  MTQ: cubic metre
  FTQ: cubic foot
  BFT: board foot
