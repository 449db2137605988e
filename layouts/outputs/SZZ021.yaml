code: SZZ021
name: 船卸許可申請呼出情報
title: Application for discharge, recalled
source: project
class: C
subject: [vessel, voyage, carrier, dischargePort]
note:
  en: It has the input items of DNC.
  ja: 項目はDNCの入力項目と同じです。
items:
  - include: dischargeApplication
