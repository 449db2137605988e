code: BIL01
name: 一括搬入確認登録
title: Carry in announced air export cargo
area: air
system: air
fidelity: supporting
source: observed
summary: Carries the lots that CDB01 has announced, or that CHH has sent from the sea, into the sender's bonded area.
choices:
  - The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
  - That system sends one more item of one character before the first AWB than is known by name. It stands here as a spare.
  - A slip or LDR number alone carries in all that waits under it. With AWBs, only those come in.
  - Any entry under the accident is one to tell customs. The flags are not read.
senders: [airline, warehouse]
subject: [slipNumber]

items:
  - { use: airSlipNumber, key: slipNumber }
  - { key: building, name: 棟記号, id: BLDG, attr: an, width: 1 }
  - { key: onVehicle, name: 車上通関表示, id: VHCL, attr: an, width: 1 }
  - { key: outOfHours, name: 時間外搬入表示, id: OVTM, attr: an, width: 1 }
  - { key: spare, name: 予備, id: SPR1, attr: an, width: 1 }
  - group: awbs
    repeat: 50
    min: 1
    when: { slipNumber: blank }
    items:
      - { key: action, name: 処理識別, id: ACTN, attr: an, width: 1 }
      - { use: awbNumber, id: AWB, required: true, unique: true }
      - { use: airport, key: loadingAirport, name: 積込港, id: LOAD }
      - permitNumber
      - { use: airGoods, key: goods, note: Blank stands for the description in the cargo record. }
      - { key: accident, name: 事故貨物, id: ACCD, attr: an, width: 5 }
      - { key: remarks, name: 備考, id: RMKS, attr: an, width: 20 }

notice: [{ use: airSlipNumber, key: slipNumber }]

rules:
  noBondedArea: { code: U9001 }
  slipUnknown: { code: E9001 }
  awbUnknown:
    { code: E9002, item: awbs.awbNumber, text: "No export cargo has this number. Check it, or send CDB01 first." }
  awbNotOnSlip:
    {
      code: E9003,
      item: awbs.awbNumber,
      text: "The AWB is not on this slip. Check both, or leave the slip number blank.",
    }
  awbNotAwaited: { code: E9004, item: awbs.awbNumber }
  awbBoundElsewhere: { code: E9005, item: awbs.awbNumber }
  switchUnconfirmed: { code: E9006, item: awbs.awbNumber }
  awbTotalTooLarge: { code: E9007, item: awbs.awbNumber }

outputs:
  carriedIn: { layout: AZZ020, to: "The sender, and each user who announced a lot, for its own lots" }
