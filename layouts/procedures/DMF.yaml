code: DMF
name: 積荷目録提出
title: Submit a manifest
area: manifest
fidelity: supporting
source: project
summary: Submits a carrier's manifest to customs, and writes the arrival date over that of its cargo.
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: arrivalDate, required: true }

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  manifestUnknown: { code: E9001 }
  manifestSubmitted: { code: E9002 }

outputs:
  discrepancies: { to: Sender, when: A B/L has no advance filing or no departure report }
  customsDiscrepancies: { when: A B/L has no advance filing or no departure report }
  advanceNotice: { to: Sender, when: DNU stands on a house of one of its B/Ls }
