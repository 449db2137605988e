code: BKR
name: ブッキング情報登録
title: Register a booking
area: booking
fidelity: described
source: project
summary: A carrier registers a booking, and its yards are told. With a request number it accepts that request from BRR.
choices:
  - Each carrier numbers its own bookings, and the number of a cancelled one is not used again.
  - An agent acts for the carriers that it serves at the loading port, and an NVOCC under its own code.
  - The booking need not agree with the request that it accepts.
  - The vessel need not be known yet.
senders: [carrier, agent, nvocc]
subject: [carrier, bookingNumber]

items:
  - include: booking

notice:
  - carrier
  - bookingNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  loadingYardNotYard: { code: S9102 }
  receiptYardNotYard: { code: S9103 }
  equipmentRepeated: { code: R9101 }
  bookingExists:
    code: E9001
    item: bookingNumber
    text: The carrier has used this number. Send another, or change the booking with BKC.
  requestToOtherCarrier: { code: U9003 }
  requestUnknown: { code: E9003 }
  requestCancelled: { code: E9004 }
  requestAnswered: { code: E9005 }

outputs:
  requestAcceptance: { when: A request number is entered }
  bookingNotice:
    layout: SZZ600
    to: The yards of the loading port and of the place of receipt
    when: "The yard has not set `bookingNotices: false` in the registry"
