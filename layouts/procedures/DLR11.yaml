code: DLR11
name: 危険物積荷一覧情報呼出し
title: Recall a Dangerous Cargo List
area: dangerous-goods
fidelity: described
source: project
senders: [nvocc, yard, agent, carrier]
subject: [vessel, voyage]
summary: Fills in a DLR with the sender's list, or else with the confirmed declarations of the voyage.

items:
  - include: departingVoyage

notice:
  - include: departingVoyage

rules:
  nothingConfirmed:
    { code: E9001, item: voyage, text: The voyage has no confirmed declaration for the sender. Check the voyage. }
  sendAgain: { code: W9001, text: No list is made or changed yet. Edit the recalled items and send them as DLR. }
  moreThanFit: { code: W9002, text: More declarations are confirmed than a list holds. The oldest are shown. }

outputs:
  recalled: { layout: SZZ700, to: Sender, when: Always }
