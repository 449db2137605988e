code: BRA
name: 船腹予約回答
title: Refuse a request for space
area: booking
fidelity: described
source: project
summary: A carrier answers that it cannot take a request (NG). It accepts one with BKR.
choices:
  - The carrier and its agents at the loading port may all answer, whichever of them is the addressee.
  - The EDIFACT form is left out.
senders: [carrier, agent, nvocc]
subject: [requestNumber]

items:
  - { use: requestNumber, required: true }
  - { use: refusalRemarks, required: true }

notice:
  - requestNumber

rules:
  requestToOtherCarrier: { code: U9001 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  requestAnswered: { code: E9003 }

outputs:
  requestRefusal: { when: Always }
