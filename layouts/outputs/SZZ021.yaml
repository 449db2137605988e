code: SZZ021
name: 船卸許可申請呼出情報
title: Application for discharge, recalled
source: project
class: C
subject: [vessel, voyage, carrier, dischargePort]
note: It has the input items of DNC.
items:
  - include: dischargeApplication
