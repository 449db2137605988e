code: SZZ669
name: バンニング情報追加呼出情報
title: Vanning, recalled for an addition
source: project
class: M
subject: [containerNumber]
items:
  - resultCode
  - include: vanningContents
