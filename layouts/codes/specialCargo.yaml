title: { en: Special cargo (特殊貨物コード), ja: 特殊貨物コード }
source: project
note:
  en: The real list is not public. Customs is told when cargo with `notifyCustoms` arrives (税関要通知).
  ja: 実際のコード表は公開されていません。`notifyCustoms` のある貨物が搬入されると、税関に通知します（税関要通知）。
codes:
  ARM: { name: arms, nameJa: 武器, notifyCustoms: true }
  DGR: { name: dangerous goods, nameJa: 危険物, notifyCustoms: true }
  EXP: { name: explosives, nameJa: 火薬類, notifyCustoms: true }
  RAD: { name: radioactive material, nameJa: 放射性物質, notifyCustoms: true }
  AVI: { name: live animals, nameJa: 生きた動物 }
  FRZ: { name: frozen goods, nameJa: 冷凍品 }
  PER: { name: perishable goods, nameJa: 生鮮品 }
