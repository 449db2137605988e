title: Package units (個数単位コード)
source: observed
note: A sample of the real list.
codes:
  BA: barrel
  BE: bundle
  BG: bag
  BL: compressed bale
  BX: box
  CA: can
  CL: coil
  CN: container
  CR: crate
  CS: case
  CT: carton
  CY: cylinder
  DR: drum
  PK: package
  PS: pieces
  RL: reel
  RO: roll
  SA: sack
  UN: unit
  ZZ: other
