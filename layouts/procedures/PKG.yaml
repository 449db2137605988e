code: PKG
name: 貨物確認情報登録
title: Confirm the arrival of air cargo
area: air
system: air
fidelity: supporting
source: project
summary: Records import cargo that has come off an aircraft into the sender's bonded area.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - No flight or manifest comes first. Sent again for an AWB, it adds the packages and weight of a further part.
  - The packages of a house that HCH01 has registered are not counted twice.
senders: [airline, warehouse]
subject: [awbNumber]

items:
  - include: airConsignment
  - key: transit
    name: 仮陸揚・機移し識別
    id: TRNS
    attr: an
    width: 1
    values: { T: temporary landing, C: change of aircraft }
  - { use: airAccident, key: accident }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbTotalTooLarge: { code: E9001 }
