code: SZZ663
name: 船積指図書(S/I)情報
title: Shipping instruction
source: project
class: P
subject: [instructionNumber]
items:
  - use: processType
    values:
      9: { en: registered, ja: 登録 }
      5: { en: corrected, ja: 訂正 }
      1: { en: cancelled, ja: 取消し }
  - instructionNumber
  - { use: user, key: registrant, name: 登録者コード }
  - include: shippingInstruction
