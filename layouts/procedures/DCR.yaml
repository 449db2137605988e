code: DCR
name: 危険物明細受付締切日登録
title: Set the cut-off time for dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [vessel, voyage]
summary: Sets, moves or removes the time from which DDR is refused for a voyage at a loading port.
choices:
  - A voyage has one cut-off time at each port, whatever the yard. It may lie in the past.
  - The carrier and its agents may change any. Any yard may set one, and may change only the one that it set.

items:
  - include: cutOffMessage

notice:
  - processType
  - include: departingVoyage

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  otherSetter:
    { code: U9003, item: voyage, text: Another user set the cut-off time. Let that user or the carrier change it. }
  loadingPortAbroad: { code: S9101 }
  cutOffExists: { code: E9001, item: voyage, text: The voyage has a cut-off time. Move it with the process type 5. }
  cutOffUnknown: { code: E9002, item: voyage, text: The voyage has no cut-off time. Set one with the process type 9. }
