code: AZZ001
name: 保税運送申告（一般）呼出し結果情報
title: Air transport declaration, recalled
source: project
class: C
subject: [origin, destination]
note:
  en: It has the input items of OLT01, and after each AWB's the quantities that would be declared.
  ja: OLT01の入力項目と同じで、各AWBの後に申告される数量が続きます。
items:
  - include: airRoute
  - remarks
  - reference
  - { use: transportedAwb, key: awbs, repeat: 12 }
