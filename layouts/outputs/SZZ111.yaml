code: SZZ111
name: 積荷目録情報訂正呼出情報（積荷目録提出後）
title: Recall for CMF02
source: project
class: C
subject: [billNumber]
items:
  - include: correctionAfterSubmission
