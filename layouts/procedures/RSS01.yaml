code: RSS01
name: 輸入コンテナ引取予定情報通知（ID通知）
title: Give notice of collecting import containers
area: gates
fidelity: described
source: project
summary: >-
  Tells a yard or another user who will collect a B/L's containers, and when. It warns if the yard cannot be the right one.
  After CHJ it takes the parent's number as well as a child's.
choices:
  - A B/L has one notice. A split parent stands for the containers of all its descendants.
  - A container that is still on the ship draws neither warning.
senders: [broker, forwarder, nvocc, shipper, warehouse]
subject: [billNumber]

items:
  - include: collectionMessage

notice:
  - processType
  - billNumber

rules:
  otherNotifier: { code: U9001 }
  collectedCargoUnknown: { code: E9001 }
  noticeExists: { code: E9002, item: billNumber, text: The B/L has a notice. Recall it with RSS11 and correct it. }
  noticeUnknown: { code: E9003, item: billNumber, text: The B/L has no notice. Register one with the process type 9. }
  containerOfOtherBill:
    code: E9004
    item: containers.containerNumber
    text: The B/L is not in this container. RSS11 lists its containers.
  containerOnTheRoad:
    code: W9001
    item: containers.containerNumber
    text: The container is on the road, so the notified yard does not hold it. Check the addressee.
  containerElsewhere:
    code: W9002
    item: containers.containerNumber
    text: The container lies in an area that the notified yard does not manage. Check the addressee.

outputs:
  collectionNotice:
    layout: SZZ720
    to: The addressee. One whom a correction replaces gets a cancellation
    when: Always
