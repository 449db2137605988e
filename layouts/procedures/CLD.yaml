code: CLD
name: 船積情報変更
title: Cancel a loading
area: loading
fidelity: supporting
source: project
senders: [yard, carrier, agent]
subject: [loadingListNumber]
summary: Takes all that one CLR has loaded off the vessel again, and withdraws its list. The port statistics then leave it out.
choices:
  - It may follow CCL, as the design paper says, and then undoes that too. It is possible until the end of the second day after CCL,
    when landed cargo without a next port is removed. Sundays and holidays do not count.
  - It is not possible once a container or B/L has passed to its next port, as an empty container with a next-port record does at CCL.
  - Single containers cannot be taken off or added.

items:
  - { use: loadingListNumber, id: LLNO, required: true }

notice:
  - loadingListNumber

rules:
  otherLoader: { code: U9001, item: loadingListNumber, text: Another user sent that CLR. Let that user cancel it. }
  loadingUnknown:
    { code: E9001, item: loadingListNumber, text: No CLR has this list number. Send the one from its notice. }
  loadingSettled:
    code: E9002
    item: loadingListNumber
    text: More than two days, without Sundays and holidays, have passed since CCL. The loading can no longer be cancelled.
  loadBuiltOn:
    code: E9003
    item: loadingListNumber
    text: A later CLR, a next port or another voyage builds on this loading. If it is a CLR, cancel that first.
