title: { en: Package units (個数単位コード), ja: 個数単位コード }
source: observed
note:
  en: UNECE Recommendation 21, from a copy under the PDDL, without its withdrawn code. Where NACCS's name for a code is known, it is used.
  ja: UNECE勧告第21号（PDDLで配布された版）のうち、廃止されていないコードです。NACCSでの名称が分かるものは、その名称にしています。
codes:
  1A: drum, steel
  1B: drum, aluminium
  1D: drum, plywood
  1F: container, flexible
  1G: drum, fibre
  1W: drum, wooden
  2C: barrel, wooden
  3A: jerrican, steel
  3H: jerrican, plastic
  43: bag, super bulk
  44: bag, polybag
  4A: box, steel
  4B: box, aluminium
  4C: box, natural wood
  4D: box, plywood
  4F: box, reconstituted wood
  4G: box, fibreboard
  4H: box, plastic
  5H: bag, woven plastic
  5L: bag, textile
  5M: bag, paper
  6H: composite packaging, plastic receptacle
  6P: composite packaging, glass receptacle
  7A: case, car
  7B: case, wooden
  8A: pallet, wooden
  8B: crate, wooden
  8C: bundle, wooden
  AA: intermediate bulk container, rigid plastic
  AB: receptacle, fibre
  AC: receptacle, paper
  AD: receptacle, wooden
  AE: aerosol
  AF: pallet, modular, collars 80cms * 60cms
  AG: pallet, shrinkwrapped
  AH: pallet, 100cms * 110cms
  AI: clamshell
  AJ: cone
  AL: ball
  AM: ampoule, non-protected
  AP: ampoule, protected
  AT: atomizer
  AV: capsule
  B4: belt
  BA: barrel
  BB: bobbin
  BC: bottlecrate / bottlerack
  BD: board
  BE: bundle
  BF: balloon, non-protected
  BG: bag
  BH: bunch
  BI: bin
  BJ: bucket
  BK: basket
  BL: compressed bale
  BM: basin
  BN: bale, non-compressed
  BO: bottle, non-protected, cylindrical
  BP: balloon, protected
  BQ: bottle, protected cylindrical
  BR: bar
  BS: bottle, non-protected, bulbous
  BT: bolt
  BU: butt
  BV: bottle, protected bulbous
  BW: box, for liquids
  BX: box
  BY: board, in bundle/bunch/truss
  BZ: bars, in bundle/bunch/truss
  CA: can
  CB: crate, beer
  CC: churn
  CD: can, with handle and spout
  CE: creel
  CF: coffer
  CG: cage
  CH: chest
  CI: canister
  CJ: coffin
  CK: cask
  CL: coil
  CM: card
  CN: container
  CO: carboy, non-protected
  CP: carboy, protected
  CQ: cartridge
  CR: crate
  CS: case
  CT: carton
  CU: cup
  CV: cover
  CW: cage, roll
  CX: can, cylindrical
  CY: cylinder
  CZ: canvas
  DA: crate, multiple layer, plastic
  DB: crate, multiple layer, wooden
  DC: crate, multiple layer, cardboard
  DG: cage, Commonwealth Handling Equipment Pool  (CHEP)
  DH: box, Commonwealth Handling Equipment Pool (CHEP), Eurobox
  DI: drum, iron
  DJ: demijohn, non-protected
  DK: crate, bulk, cardboard
  DL: crate, bulk, plastic
  DM: crate, bulk, wooden
  DN: dispenser
  DP: demijohn, protected
  DR: drum
  DS: tray, one layer no cover, plastic
  DT: tray, one layer no cover, wooden
  DU: tray, one layer no cover, polystyrene
  DV: tray, one layer no cover, cardboard
  DW: tray, two layers no cover, plastic tray
  DX: tray, two layers no cover, wooden
  DY: tray, two layers no cover, cardboard
  EC: bag, plastic
  ED: case, with pallet base
  EE: case, with pallet base, wooden
  EF: case, with pallet base, cardboard
  EG: case, with pallet base, plastic
  EH: case, with pallet base, metal
  EI: case, isothermic
  EN: envelope
  FB: flexibag
  FC: crate, fruit
  FD: crate, framed
  FE: flexitank
  FI: firkin
  FL: flask
  FO: footlocker
  FP: filmpack
  FR: frame
  FT: foodtainer
  FW: cart, flatbed
  FX: bag, flexible container
  GB: bottle, gas
  GI: girder
  GL: container, gallon
  GR: receptacle, glass
  GU: tray, containing horizontally stacked flat items
  GY: bag, gunny
  GZ: girders, in bundle/bunch/truss
  HA: basket, with handle, plastic
  HB: basket, with handle, wooden
  HC: basket, with handle, cardboard
  HG: hogshead
  HN: hanger
  HR: hamper
  IA: package, display, wooden
  IB: package, display, cardboard
  IC: package, display, plastic
  ID: package, display, metal
  IE: package, show
  IF: package, flow
  IG: package, paper wrapped
  IH: drum, plastic
  IK: package, cardboard, with bottle grip-holes
  IL: tray, rigid, lidded stackable (CEN TS 14482:2002)
  IN: ingot
  IZ: ingots, in bundle/bunch/truss
  JB: bag, jumbo
  JC: jerrican, rectangular
  JG: jug
  JR: jar
  JT: jutebag
  JY: jerrican, cylindrical
  KG: keg
  KI: kit
  LE: luggage
  LG: log
  LT: lot
  LU: lug
  LV: liftvan
  LZ: logs, in bundle/bunch/truss
  MA: crate, metal
  MB: bag, multiply
  MC: crate, milk
  ME: container, metal
  MR: receptacle, metal
  MS: sack, multi-wall
  MT: mat
  MW: receptacle, plastic wrapped
  MX: matchbox
  NA: not available
  NE: unpacked or unpackaged
  NF: unpacked or unpackaged, single unit
  NG: unpacked or unpackaged, multiple units
  NS: nest
  NT: net
  NU: net, tube, plastic
  NV: net, tube, textile
  O1: two sided cage on wheels with fixing strap
  O2: trolley
  O3: oneway pallet ISO 0 - 1/2 EURO Pallet
  O4: oneway pallet ISO 1 - 1/1 EURO Pallet
  O5: oneway pallet ISO 2 - 2/1 EURO Pallet
  O6: pallet with exceptional dimensions
  O7: wooden pallet  40 cm x 80 cm
  O8: plastic pallet SRS 60 cm x 80 cm
  O9: plastic pallet SRS 80 cm x 120 cm
  OA: pallet, CHEP 40 cm x 60 cm
  OB: pallet, CHEP 80 cm x 120 cm
  OC: pallet, CHEP 100 cm x 120 cm
  OD: pallet, AS 4068-1993
  OE: pallet, ISO T11
  OF: platform, unspecified weight or dimension
  OG: pallet ISO 0 - 1/2 EURO Pallet
  OH: pallet ISO 1 - 1/1 EURO Pallet
  OI: pallet ISO 2 – 2/1 EURO Pallet
  OJ: "1/4 EURO Pallet"
  OK: block
  OL: "1/8 EURO Pallet"
  OM: synthetic pallet ISO 1
  ON: synthetic pallet ISO 2
  OP: wholesaler pallet
  OQ: pallet 80 X 100 cm
  OR: pallet 60 X 100 cm
  OS: oneway pallet
  OT: octabin
  OU: container, outer
  OV: returnable pallet
  OW: large bag, pallet sized
  OX: a wheeled pallet with raised rim (81 x 67 x 135)
  OY: a Wheeled pallet with raised rim (81 x 72 x 135)
  OZ: wheeled pallet with raised rim ( 81 x 60 x 16)
  P1: cHEP pallet 60 cm x 80 cm
  P2: pan
  P3: lPR pallet 60 cm x 80 cm
  P4: lPR pallet 80 cm x 120 cm
  PA: packet
  PB: pallet, box Combined open-ended box and pallet
  PC: parcel
  PD: pallet, modular, collars 80cms * 100cms
  PE: pallet, modular, collars 80cms * 120cms
  PF: pen
  PG: plate
  PH: pitcher
  PI: pipe
  PJ: punnet
  PK: package
  PL: pail
  PN: plank
  PO: pouch
  PP: piece
  PR: receptacle, plastic
  PS: pieces
  PT: pot
  PU: tray
  PV: pipes, in bundle/bunch/truss
  PX: pallet
  PY: plates, in bundle/bunch/truss
  PZ: planks, in bundle/bunch/truss
  QA: drum, steel, non-removable head
  QB: drum, steel, removable head
  QC: drum, aluminium, non-removable head
  QD: drum, aluminium, removable head
  QF: drum, plastic, non-removable head
  QG: drum, plastic, removable head
  QH: barrel, wooden, bung type
  QJ: barrel, wooden, removable head
  QK: jerrican, steel, non-removable head
  QL: jerrican, steel, removable head
  QM: jerrican, plastic, non-removable head
  QN: jerrican, plastic, removable head
  QP: box, wooden, natural wood, ordinary
  QQ: box, wooden, natural wood, with sift proof walls
  QR: box, plastic, expanded
  QS: box, plastic, solid
  RD: rod
  RG: ring
  RJ: rack, clothing hanger
  RK: rack
  RL: reel
  RO: roll
  RT: rednet
  RZ: rods, in bundle/bunch/truss
  SA: sack
  SB: slab
  SC: crate, shallow
  SD: spindle
  SE: sea-chest
  SH: sachet
  SI: skid
  SK: case, skeleton
  SL: slipsheet
  SM: sheetmetal
  SO: spool
  SP: sheet, plastic wrapping
  SS: case, steel
  ST: sheet
  SU: suitcase
  SV: envelope, steel
  SW: shrinkwrapped
  SY: sleeve
  SZ: sheets, in bundle/bunch/truss
  T1: tablet
  TB: tub
  TC: tea-chest
  TD: tube, collapsible
  TE: tyre
  TG: tank container, generic
  TI: tierce
  TK: tank, rectangular
  TL: tub, with lid
  TN: tin
  TO: tun
  TR: trunk
  TS: truss
  TT: bag, tote
  TU: tube
  TV: tube, with nozzle
  TW: pallet, triwall
  TY: tank, cylindrical
  TZ: tubes, in bundle/bunch/truss
  UC: uncaged
  UN: unit
  VA: vat
  VG: bulk, gas (at 1031 mbar and 15°C)
  VI: vial
  VK: vanpack
  VL: bulk, liquid
  VN: vehicle
  VO: bulk, solid, large particles (“nodules”)
  VP: vacuum-packed
  VQ: bulk, liquefied gas (at abnormal temperature/pressure)
  VR: bulk, solid, granular particles (“grains”)
  VS: bulk, scrap metal
  VY: bulk, solid, fine particles (“powders”)
  WA: intermediate bulk container
  WB: wickerbottle
  WC: intermediate bulk container, steel
  WD: intermediate bulk container, aluminium
  WF: intermediate bulk container, metal
  WG: intermediate bulk container, steel, pressurised > 10 kpa
  WH: intermediate bulk container, aluminium, pressurised > 10 kpa
  WJ: intermediate bulk container, metal, pressure 10 kpa
  WK: intermediate bulk container, steel, liquid
  WL: intermediate bulk container, aluminium, liquid
  WM: intermediate bulk container, metal, liquid
  WN: intermediate bulk container, woven plastic, without coat/liner
  WP: intermediate bulk container, woven plastic, coated
  WQ: intermediate bulk container, woven plastic, with liner
  WR: intermediate bulk container, woven plastic, coated and liner
  WS: intermediate bulk container, plastic film
  WT: intermediate bulk container, textile with out coat/liner
  WU: intermediate bulk container, natural wood, with inner liner
  WV: intermediate bulk container, textile, coated
  WW: intermediate bulk container, textile, with liner
  WX: intermediate bulk container, textile, coated and liner
  WY: intermediate bulk container, plywood, with inner liner
  WZ: intermediate bulk container, reconstituted wood, with inner liner
  XA: bag, woven plastic, without inner coat/liner
  XB: bag, woven plastic, sift proof
  XC: bag, woven plastic, water resistant
  XD: bag, plastics film
  XF: bag, textile, without inner coat/liner
  XG: bag, textile, sift proof
  XH: bag, textile, water resistant
  XJ: bag, paper, multi-wall
  XK: bag, paper, multi-wall, water resistant
  YA: composite packaging, plastic receptacle in steel drum
  YB: composite packaging, plastic receptacle in steel crate box
  YC: composite packaging, plastic receptacle in aluminium drum
  YD: composite packaging, plastic receptacle in aluminium crate
  YF: composite packaging, plastic receptacle in wooden box
  YG: composite packaging, plastic receptacle in plywood drum
  YH: composite packaging, plastic receptacle in plywood box
  YJ: composite packaging, plastic receptacle in fibre drum
  YK: composite packaging, plastic receptacle in fibreboard box
  YL: composite packaging, plastic receptacle in plastic drum
  YM: composite packaging, plastic receptacle in solid plastic box
  YN: composite packaging, glass receptacle in steel drum
  YP: composite packaging, glass receptacle in steel crate box
  YQ: composite packaging, glass receptacle in aluminium drum
  YR: composite packaging, glass receptacle in aluminium crate
  YS: composite packaging, glass receptacle in wooden box
  YT: composite packaging, glass receptacle in plywood drum
  YV: composite packaging, glass receptacle in wickerwork hamper
  YW: composite packaging, glass receptacle in fibre drum
  YX: composite packaging, glass receptacle in fibreboard box
  YY: composite packaging, glass receptacle in expandable plastic pack
  YZ: composite packaging, glass receptacle in solid plastic pack
  ZA: intermediate bulk container, paper, multi-wall
  ZB: bag, large
  ZC: intermediate bulk container, paper, multi-wall, water resistant
  ZD: intermediate bulk container, rigid plastic, with structural equipment, solids
  ZF: intermediate bulk container, rigid plastic, freestanding, solids
  ZG: intermediate bulk container, rigid plastic, with structural equipment, pressurised
  ZH: intermediate bulk container, rigid plastic, freestanding, pressurised
  ZJ: intermediate bulk container, rigid plastic, with structural equipment, liquids
  ZK: intermediate bulk container, rigid plastic, freestanding, liquids
  ZL: intermediate bulk container, composite, rigid plastic, solids
  ZM: intermediate bulk container, composite, flexible plastic, solids
  ZN: intermediate bulk container, composite, rigid plastic, pressurised
  ZP: intermediate bulk container, composite, flexible plastic, pressurised
  ZQ: intermediate bulk container, composite, rigid plastic, liquids
  ZR: intermediate bulk container, composite, flexible plastic, liquids
  ZS: intermediate bulk container, composite
  ZT: intermediate bulk container, fibreboard
  ZU: intermediate bulk container, flexible
  ZV: intermediate bulk container, metal, other than steel
  ZW: intermediate bulk container, natural wood
  ZX: intermediate bulk container, plywood
  ZY: intermediate bulk container, reconstituted wood
  ZZ: other
