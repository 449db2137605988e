code: DNC
name: 船卸許可申請
title: Apply for permission to discharge
area: advance-filing
fidelity: described
source: published
summary: Asks customs to let B/Ls under SPD be discharged. Customs permits it, B/L by B/L, by lifting the SPD with CDN01.
choices:
  - Items 10 to 14, the full name of item 9, the widths and the limit of 100 B/Ls are the project's.
  - A B/L belongs to the call that its filing or its manifest names. A house also belongs to its master's.
  - Every Japanese port counts as a discharge port for ocean-going ships.
  - An application cannot be corrected or withdrawn.
senders: [carrier, agent]
subject: [vessel, voyage, carrier, dischargePort]

items:
  - include: dischargeApplication

notice:
  - { use: dischargeApplicationNumber, key: applicationNumber }
  - include: dischargeCall

rules:
  otherCarrier: { code: U0002, source: published, clause: result-code list }
  noAgency: { code: U0003, source: published, clause: result-code list }
  houseCarrier: { code: S0005, source: published, clause: result-code list }
  portNotInJapan: { code: S0008, source: published, clause: result-code list }
  startsBeforeArrival:
    { code: R9101, item: startDate, text: Discharge starts before the vessel arrives. Correct one of the times. }
  endsBeforeStart: { code: R9102, item: endDate, text: Discharge ends before it starts. Correct one of the times. }
  notSuspended:
    code: E9001
    item: billNumbers
    text: No B/L of this number is under SPD for this vessel, voyage, carrier and port. Leave it out. IML type C shows the code of each notice.
  alreadyApplied:
    { code: E9002, item: billNumbers, text: An application covers this B/L already. Leave it out and wait for customs. }

outputs:
  application: { layout: SZZ020, to: Customs at the discharge port }
