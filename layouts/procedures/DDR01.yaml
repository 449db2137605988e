code: DDR01
name: 危険物明細情報登録（危険物・有害物事前連絡表）
title: Make the advance contact sheet for dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [vessel, voyage]
summary: Gives back what was entered, in the shape of the printed sheet (危険物・有害物事前連絡表).
choices:
  - It stores nothing and tells nobody else, so no cut-off time applies.

items:
  - include: dangerousGoods

notice:
  - vessel
  - voyage

rules:
  loadingPortAbroad: { code: S9101 }
  dangerousYardNotYard: { code: S9102 }

outputs:
  contactSheet: { layout: SZZ691, to: Sender, when: Always }
