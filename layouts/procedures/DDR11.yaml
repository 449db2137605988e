code: DDR11
name: 危険物明細情報登録呼出し
title: Recall a dangerous goods declaration
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [dangerousGoodsNumber]
summary: Fills in a DDR from a declaration of the sender's, to correct or cancel it, or a new one from a booking or a shipping instruction.
choices:
  - The items follow the published result codes. We take the three numbers to be alternative keys.
  - A confirmed declaration comes back as a copy, with the process type 9.
  - With the last item filled, the answer has the items of DDR01.

items:
  - { use: dangerousGoodsNumber, codes: { characters: S0001 } }
  - use: carrier
    name: ブッキング船会社コード
    required: true
    when: { bookingNumber: filled }
    codes: { characters: S0002, table: S0003 }
  - { use: bookingNumber, name: ブッキング番号（船会社）, codes: { characters: S0005 } }
  - { use: instructionNumber, codes: { characters: S0006 } }
  - { key: forContactSheet, name: 事前連絡表出力表示, id: JRY, attr: an, width: 1, codes: { characters: S0007 } }

earlier:
  - release: 0.1.0
    items:
      - { use: processType, values: { 9: copy, 5: correct, 1: cancel } }
      - { use: dangerousGoodsNumber, required: true, codes: { characters: S0001 } }

notice:
  - dangerousGoodsNumber

rules:
  notTheDeclarant: { code: U9001 }
  notInstructed: { code: U9002 }
  houseCarrier: { code: S0004, source: published }
  notOneKey:
    code: R9101
    item: dangerousGoodsNumber
    text: The recall needs one key. Send the declaration's number, a booking number or an N-S/I number, and only one of them.
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  bookingUnknown: { code: E9003 }
  bookingCancelled: { code: E9004 }
  instructionUnknown: { code: E9005 }
  sendAgain: { code: W9001, text: Nothing is declared or changed yet. Edit the recalled items and send them as DDR. }

outputs:
  recalled: { layout: SZZ692, to: Sender, when: The recall is for DDR }
  recalledForSheet: { layout: SZZ701, to: Sender, when: The recall is for DDR01 }
