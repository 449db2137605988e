code: SZZ668
name: バンニング情報訂正呼出情報
title: Vanning, recalled for correction
source: project
class: M
subject: [containerNumber]
items:
  - resultCode
  - include: vanningCorrection
