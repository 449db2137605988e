code: ATD
name: 出港日時報告
title: Report a departure
area: advance-filing
fidelity: described
source: published
summary: Reports when a vessel left a loading port, and judges every B/L that is filed for that sailing.
choices:
  - Items 11 and 12 and the widths are a third party's.
  - The deadline is 24 hours before departure, and exactly 24 hours is in time. It is the departure itself when either this
    report or the filing claims the relaxed area; the claim is not checked against a table of ports.
  - A departure may be reported before any filing, after DMF, and for a time that the clock has not reached.
  - An agent needs an agency relation with the carrier at some port.
senders: [carrier, agent, customs]
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
codes: { notEntitled: U0003 }

items:
  - { no: 2, use: processType, values: { 9: report, 5: correct }, codes: { missing: S0001, value: S0002 } }
  - { no: 3, use: serviceProvider }
  - { no: 4, use: vessel, required: true, codes: { missing: S0008 } }
  - { no: 5, use: voyage, required: true, codes: { missing: S0009 } }
  - { no: 6, use: carrier, required: true, codes: { missing: S0010 } }
  - { no: 7, use: loadingPort, required: true, codes: { missing: S0012 } }
  - { no: 8, use: loadingPortSuffix }
  - include: departureTime
  - { no: 11, use: gmtOffset, required: true }
  - { no: 12, use: relaxedArea }

notice:
  - include: sailing

rules:
  providerMissing: { code: S0003, source: published, clause: result-code list }
  providerUnknown: { code: S0004, source: published, clause: result-code list }
  providerNotTheUsers: { code: S0005, source: published, clause: result-code list }
  providerPasswordWrong: { code: S0006, source: published, clause: result-code list }
  providerNotAllowed: { code: S0007, source: published, clause: result-code list }
  otherCarrier: { code: S0011, source: published, clause: result-code list }
  houseCarrier: { code: S9101 }
  noAgency:
    { code: U9001, text: The agent does not act for this carrier. Add the relation under `agencies` in the registry. }
  alreadyReported:
    { code: E9001, item: vessel, text: This departure is reported already. Correct it with process type 5. }
  notReported: { code: E9002, item: vessel, text: This departure is not reported yet. Report it with process type 9. }

outputs:
  departureReport: { layout: SZZ003, to: Customs at each discharge port of its B/Ls }
  discrepancies: { to: The sender unless it is customs, when: A B/L of the sailing has a discrepancy }
  customsDiscrepancies: { when: A B/L of the sailing has a discrepancy }
