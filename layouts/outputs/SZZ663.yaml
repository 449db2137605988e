code: SZZ663
name: 船積指図書(S/I)情報
title: Shipping instruction
source: project
class: P
subject: [instructionNumber]
items:
  - { use: processType, values: { 9: registered, 5: corrected, 1: cancelled } }
  - instructionNumber
  - { use: user, key: registrant, name: 登録者コード }
  - include: shippingInstruction
