code: SZZ404
name: 保税運送申告呼出情報（貨物情報）
title: Cargo, recalled for a transport declaration
source: project
class: C
subject: [transportNumber]
note: { en: It has the input items of OLC., ja: OLCの入力項目と同じです。 }
items:
  - include: transportMessage
