code: BKC
name: ブッキング情報変更登録
title: Change or cancel a booking, or change an answer
area: booking
fidelity: described
source: project
summary: >-
  A carrier corrects or cancels a booking. With a request number and a remark alone it refuses that request from BRR,
  even one that it had accepted.
choices:
  - A correction replaces the whole booking. A cancellation needs the carrier and the booking number alone.
  - A correction with the number of an open or refused request accepts it. Without one, the booking keeps its request.
  - Refusing an accepted request leaves its booking standing, apart from it. Cancelling the booking refuses the request.
  - Any change in the sizes and types voids all the booking's pick-up orders, and so does its cancellation. A new count voids none.
senders: [carrier, agent, nvocc]
subject: [carrier, bookingNumber]

items:
  - { use: processType, values: { 5: correct, 1: cancel }, when: { refusalRemarks: blank } }
  - { include: bookingKey, when: { processType: filled }, blankWhen: { processType: blank } }
  - { use: requestNumber, required: true, when: { refusalRemarks: filled } }
  - { use: refusalRemarks, blankWhen: { processType: filled } }
  - { include: bookingDetails, when: { processType: [5] }, blankWhen: { processType: blank } }

notice:
  - processType
  - carrier
  - bookingNumber
  - requestNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  loadingYardNotYard: { code: S9102 }
  receiptYardNotYard: { code: S9103 }
  equipmentRepeated: { code: R9101 }
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002, text: The booking is cancelled. Register another with BKR. }
  requestToOtherCarrier: { code: U9003 }
  requestUnknown: { code: E9003 }
  requestCancelled: { code: E9004 }
  requestAnswered: { code: E9005, text: Another booking answers the request. Change or cancel that one. }
  bookingAnswersOther:
    code: E9006
    item: requestNumber
    text: The booking answers another request. Refuse that one first, or register another booking.

outputs:
  requestAcceptance: { when: A booking that answers a request is corrected }
  requestRefusal: { when: A request number and a remark are sent alone }
  acceptanceWithdrawn:
    layout: SZZ608
    deferred: true
    to: The requester, and by e-mail the request's addresses
    when: A booking that answers a request is cancelled
  changeNotice:
    layout: SZZ601
    to: The booking's yards, before and after
    when: "A booking is corrected, and the yard has not set `bookingNotices: false`"
  cancellationNotice:
    layout: SZZ602
    to: The booking's yards
    when: "A booking is cancelled, and the yard has not set `bookingNotices: false`"
  pickupVoided: { layout: SZZ633, deferred: true, to: The sender of PUR, when: A pick-up order becomes void }
  pickupCancellation: { when: A pick-up order becomes void }
