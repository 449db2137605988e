code: BRR
name: 船腹予約登録
title: Request space on a vessel
area: booking
fidelity: described
source: project
summary: >-
  A shipper, forwarder or NVOCC asks a carrier for space and gets a request number, or corrects or cancels its request.
  Answers also go by e-mail to the addresses that it enters.
choices:
  - The first four items follow the published result codes. The others are the project's.
  - The addressee is the carrier's own user, unless the message names one of its agents at the loading port.
  - A correction replaces the whole request, but for its carrier. An addressee that it replaces is told too.
  - A refused request that is corrected waits for an answer again. An accepted one stays accepted.
  - Neither a correction nor a cancellation changes the booking, which is the carrier's to change with BKC.
  - The ebMS and EDIFACT forms are left out.
senders: [shipper, forwarder, nvocc, broker]
subject: [requestNumber]

items:
  - include: requestMessage

earlier:
  - release: 0.1.0
    items:
      - include: requestHeading
      - emailAddresses
      - { include: requestedSpace, when: { processType: [9, 5] } }

notice:
  - processType
  - requestNumber

rules:
  otherRequester: { code: U9001 }
  addresseeNoAgent:
    code: S0008
    source: published
    item: addressee
    text: The user is no ship's agent. Send one of the carrier's agents, or leave the item blank to ask the carrier itself.
  loadingPortAbroad: { code: S9101 }
  equipmentRepeated: { code: R9101 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  carrierChanged: { code: E9003, item: carrier, text: A request stays with its carrier. Cancel it and make another. }
  noAddressee:
    code: E9004
    item: addressee
    text: The request would reach no user who acts for the carrier at the loading port. Name one of its agents there, or add the carrier's user to the registry.

outputs:
  requestNotice:
    {
      layout: SZZ603,
      to: "The sender and the addressee, and by e-mail the addressee's list for BRR",
      when: A request is registered,
    }
  correctionNotice: { layout: SZZ604, to: As for SZZ603, when: A request is corrected }
  cancellationNotice: { layout: SZZ605, to: As for SZZ603, when: A request is cancelled }
