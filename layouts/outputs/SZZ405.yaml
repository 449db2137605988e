code: SZZ405
name: 保税運送申告事項呼出情報（保税運送申告情報）
title: Particulars of a transport, recalled
source: project
class: C
subject: [transportNumber]
note: { en: It has the input items of OLA., ja: OLAの入力項目と同じです。 }
items:
  - include: transportParticulars
