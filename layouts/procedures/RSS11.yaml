code: RSS11
name: 輸入コンテナ引取予定情報通知（ID通知）呼出し
title: Recall a pick-up notice, or the containers for one
area: gates
fidelity: described
source: project
summary: Fills in an RSS01, by a B/L's own number or, after CHJ, by its parent's.
choices:
  - A notice comes back with the process type 5. Otherwise a new one has the B/L's containers, addressed to whoever holds the first.
senders: [broker, forwarder, nvocc, shipper, warehouse]
subject: [billNumber]

items:
  - { use: billNumber, required: true }

notice:
  - billNumber

rules:
  otherNotifier: { code: U9001 }
  collectedCargoUnknown: { code: E9001 }
  noContainers:
    { code: E9002, item: billNumber, text: "The cargo is in no container, so none can be collected. Check the number." }
  sendAgain: { code: W9001, text: Nobody is notified yet. Complete the recalled items and send them as RSS01. }

outputs:
  recalledNotice: { layout: SZZ721, to: Sender, when: Always }
