code: SZZ406
name: 保税運送申告事項呼出情報（貨物情報）
title: Cargo, recalled for the particulars of a transport
source: project
class: C
subject: [transportNumber]
note: { en: It has the input items of OLA., ja: OLAの入力項目と同じです。 }
items:
  - include: transportParticulars
