code: DCR11
name: 危険物明細受付締切日呼出し・照会
title: Recall or look up a cut-off time
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse, yard, agent, carrier]
subject: [vessel, voyage]
summary: Fills in a DCR for a yard, an agent or a carrier. Those who declare can only look the time up.

items:
  - include: departingVoyage

notice:
  - include: departingVoyage

rules:
  cutOffUnknown:
    {
      code: E9001,
      item: voyage,
      text: "The voyage has no cut-off time, so DDR is taken at any time. Check the voyage.",
    }
  sendAgain: { code: W9001, text: Nothing is set or changed yet. Edit the recalled items and send them as DCR. }

outputs:
  recalled: { layout: SZZ696, to: Sender, when: The sender may send DCR }
  cutOff: { layout: SZZ697, to: Sender, when: The sender may not }
