code: SZZ105
name: 積荷目録情報CY一括訂正情報
title: Change of yard
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note:
  en: The list is of the B/Ls whose blanket transport the change has cancelled.
  ja: 一覧は、この変更で包括保税運送が取り消されたB/Lです。
items:
  - include: yardChange
  - { use: count, key: billCount, name: B/L件数 }
  - { use: count, key: containerCount, name: コンテナ本数 }
  - { group: cancelled, repeat: 9999, items: [billNumber, blanketApproval] }
