code: SZZ661
name: CY搬入票情報
title: Gate slip
source: project
class: P
subject: [containerNumber]
items:
  - use: processType
    values:
      9: { en: registered, ja: 登録 }
      1: { en: cancelled, ja: 取消し }
  - include: vannedContainer
  - include: bookingKey
  - include: bookedVoyage
  - { use: user, key: loadingYard, name: 積出港CYの利用者コード }
  - include: containerWeights
