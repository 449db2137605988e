code: SZZ697
name: 危険物明細受付締切日照会情報
title: Cut-off time of a voyage
source: project
class: C
subject: [vessel, voyage]
items:
  - include: departingVoyage
  - include: cutOffTime
