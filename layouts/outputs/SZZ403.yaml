code: SZZ403
name: 保税運送申告呼出情報（保税運送申告情報）
title: Transport declaration, recalled
source: project
class: C
subject: [transportNumber]
note: { en: It has the input items of OLC., ja: OLCの入力項目と同じです。 }
items:
  - include: transportMessage
