code: SZZ110
name: 積荷目録情報訂正呼出情報（積荷目録提出前）
title: Recall for CMF01
source: project
class: C
subject: [billNumber]
items:
  - include: correctionBeforeSubmission
