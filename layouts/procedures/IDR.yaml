code: IDR
name: 危険物明細情報照会
title: Show a dangerous goods declaration
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse, yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary: Shows a declaration, and how far its check has come.
choices:
  - It is for the declarant, and for those who may check it.

items:
  - { use: dangerousGoodsNumber, required: true }

refusal: declaration

rules:
  notConcerned:
    { code: U9001, item: dangerousGoodsNumber, text: The declaration is between other users. Ask its declarant. }
  dangerousGoodsUnknown: { code: E9001 }

outputs:
  declaration: { layout: SZZ698, to: Sender, when: Always }
