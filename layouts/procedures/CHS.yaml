code: CHS
name: 貨物取扱登録（改装・仕分）
title: Split air import cargo
area: air
system: air
fidelity: supporting
source: project
summary: Splits import cargo in the sender's bonded area into children.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - The sender numbers the children, which inherit the states of the parent.
  - An ordinary split uses up the parent. That of a split shipment leaves it the packages that no child takes.
senders: [airline, warehouse, consolidator]
subject: [awbNumber]

items:
  - { use: awbNumber, name: 仕分け親AWB番号, id: PAWB, required: true }
  - { use: flag, key: splitShipment, name: スプリット情報仕分け表示, id: SPLT }
  - { use: airConsignment, key: children, repeat: 30, min: 1 }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbNotHere: { code: E9001 }
  awbRegistered: { code: E9002, item: children.awbNumber }
  childrenExceedParent:
    code: E9003
    item: awbNumber
    text: The children have more packages than the split shipment has here. Correct their counts.
