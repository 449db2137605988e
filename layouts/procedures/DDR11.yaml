code: DDR11
name: 危険物明細情報登録呼出し
title: Recall a dangerous goods declaration
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [dangerousGoodsNumber]
summary: Fills in a DDR from a declaration of the sender's, to correct or cancel it, or to copy it for a new one.
choices:
  - A confirmed declaration can only be copied.

items:
  - { use: processType, values: { 9: copy, 5: correct, 1: cancel } }
  - { use: dangerousGoodsNumber, required: true }

notice:
  - dangerousGoodsNumber

rules:
  notTheDeclarant: { code: U9001 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  sendAgain: { code: W9001, text: Nothing is declared or changed yet. Edit the recalled items and send them as DDR. }

outputs:
  recalled: { layout: SZZ692, to: Sender, when: Always }
