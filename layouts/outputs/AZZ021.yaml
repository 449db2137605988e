code: AZZ021
name: 貨物情報切替登録呼出情報
title: Switch to air, recalled
source: project
class: C
subject: [billNumber]
note: { en: It has the input items of CHG., ja: CHGの入力項目と同じです。 }
items:
  - include: switchToAir
