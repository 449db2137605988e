code: BRR11
name: 船腹予約登録呼出し
title: Recall a request for space, or addresses for one
area: booking
fidelity: described
source: project
summary: >-
  Fills in a BRR. By number it recalls the sender's request, to correct or cancel it. Without one it gives a new request
  with the e-mail addresses that the sender has registered with EML.
choices:
  - A request comes back with the process type 5 and its own addresses, and a new one with 9.
  - A new request takes the sender's list for BKR, or failing that its list for BRR.
senders: [shipper, forwarder, nvocc, broker]
subject: [requestNumber]

items:
  - requestNumber

notice:
  - requestNumber

rules:
  otherRequester: { code: U9001 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  sendAgain:
    { code: W9001, text: Nothing is requested or changed yet. Complete the recalled items and send them as BRR. }

outputs:
  recalledRequest: { layout: SZZ609, to: Sender, when: Always }
