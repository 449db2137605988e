code: CLD
name: 船積情報変更
title: Cancel a loading
area: discharge
fidelity: supporting
source: project
senders: [yard, carrier, agent]
subject: [loadingListNumber]
summary: Takes all that one CLR has loaded off the vessel again, and withdraws its list. The port statistics then leave it out.
choices:
  - It is possible until CCL. Single containers cannot be taken off or added.

items:
  - { use: loadingListNumber, id: LLNO, required: true }

notice:
  - loadingListNumber

rules:
  otherLoader: { code: U9001, item: loadingListNumber, text: Another user sent that CLR. Let that user cancel it. }
  loadingUnknown:
    { code: E9001, item: loadingListNumber, text: No CLR has this list number. Send the one from its notice. }
  loadingConfirmed:
    { code: E9002, item: loadingListNumber, text: CCL has confirmed the loading. It can no longer be cancelled. }
  loadBuiltOn:
    code: E9003
    item: loadingListNumber
    text: A later CLR or a next port builds on this loading. Cancel that first.
