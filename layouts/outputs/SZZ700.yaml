code: SZZ700
name: 危険物積荷一覧情報呼出情報
title: DLR, recalled
source: project
class: C
subject: [vessel, voyage]
items:
  - include: dangerousCargoListMessage
