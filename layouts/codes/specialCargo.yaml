title: Special cargo (特殊貨物コード)
source: project
note: The real list is not public. Customs is told when cargo with `notifyCustoms` arrives (税関要通知).
codes:
  ARM: { name: arms, notifyCustoms: true }
  DGR: { name: dangerous goods, notifyCustoms: true }
  EXP: { name: explosives, notifyCustoms: true }
  RAD: { name: radioactive material, notifyCustoms: true }
  AVI: live animals
  FRZ: frozen goods
  PER: perishable goods
