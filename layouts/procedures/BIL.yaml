code: BIL
name: 一括搬入確認登録
title: Carry in air export cargo
area: air
system: air
fidelity: supporting
source: project
summary: Records export cargo, or uncleared cargo for re-shipment, that has come into the sender's bonded area.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - It takes one AWB and no LDR number. Sent again for an AWB, it adds the packages and weight of a further part.
  - Cargo that CHG has switched from the sea comes in whole, with the packages and weight that CHG gave, and ends its transport.
senders: [airline, warehouse]
subject: [awbNumber]

items:
  - include: airConsignment
  - { use: flag, key: reshipment, name: 積戻し未通関貨物表示, id: RSHP }
  - { use: flag, key: master, name: MAWB表示, id: MAWB }
  - { use: airAccident, key: accident }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbTotalTooLarge: { code: E9001 }
  switchUnconfirmed: { code: E9002 }
  awbBoundElsewhere: { code: E9003 }
  awbNotAwaited: { code: E9004 }
