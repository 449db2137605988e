code: DDC
name: 危険物明細情報確認
title: Confirm a declaration, or ask for its correction
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary: The carrier, its agent or the yard checks a declaration. Once it is confirmed, DDR cannot change it.
choices:
  - A confirmation is final. The cut-off time does not apply.

items:
  - include: dangerousGoodsCheck

notice:
  - dangerousGoodsNumber
  - { key: verdict, name: 確認区分, attr: an, width: 1 }

rules:
  notTheChecker: { code: U9001 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }

outputs:
  confirmation: { layout: SZZ693, deferred: true, to: The declarant, when: It is confirmed }
  correctionRequest: { layout: SZZ694, deferred: true, to: The declarant, when: A correction is requested }
