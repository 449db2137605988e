title: Special cargo (特殊貨物コード)
source: project
note:
  en: The real list is not public. Customs is told when cargo with `notifyCustoms` arrives (税関要通知).
  ja: 実際のコード表は公開されていません。`notifyCustoms` のある貨物が搬入されると、税関に通知します（税関要通知）。
codes:
  ARM: { name: arms, notifyCustoms: true }
  DGR: { name: dangerous goods, notifyCustoms: true }
  EXP: { name: explosives, notifyCustoms: true }
  RAD: { name: radioactive material, notifyCustoms: true }
  AVI: live animals
  FRZ: frozen goods
  PER: perishable goods
