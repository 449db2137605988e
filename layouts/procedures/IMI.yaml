code: IMI
name: 積荷目録状況照会
title: Inquire into a manifest
area: manifest
fidelity: specified
source: project
summary: Lists the B/Ls of a port call (type B).
choices:
  - A page holds one carrier's entries, since its heading names one carrier.
senders: [customs, carrier, agent, yard]

items:
  - { use: inquiryType, values: { B: B/L list }, codes: { missing: S0010 } }
  - { use: vessel, required: true }
  - { use: dischargePort, required: true }
  - dischargePortSuffix
  - carrier
  - operator
  - billNumber

refusal: summary

rules:
  carrierNotOnManifest:
    code: U0340
    source: published
    clause: 4(3)②③
    text: The carrier has no manifest for this port call. Check the carrier code.
  noAgency: { code: U0341, source: published, clause: 4(1)③ }
  yardHasNoShare:
    code: U0342
    source: published
    clause: 4(1)④
    text: Nothing on this manifest is to be discharged at the sender's yard. Check the container operator of MFR.
  otherCarrier: { code: U9001, clause: 4(1)② }
  callUnknown:
    code: E9001
    clause: 4(3)①
    item: vessel
    text: There is no manifest for this vessel, port and suffix. Check all three, or register one with MFR.
  nothingFound: { code: E9002, clause: 4(4), text: Nothing on the manifest matches. Try another inquiry type. }
  moreData: { clause: 5(14) }

outputs:
  summary: { layout: SZZ101, when: Any refusal }
  billList: { layout: SAS085, when: Type B }
