code: PUH
name: 空コンテナピックアップ変更
title: Change or cancel an order for empty containers
area: gates
fidelity: described
source: project
summary: The orderer corrects or cancels a pick-up order, until a container has been handed over.
choices:
  - A correction replaces the whole order but for its applicant, and is compared with the booking as in PUR. Any answer lapses, so the yard answers again.
senders: [shipper, forwarder, nvocc, broker, warehouse]
subject: [pickupNumber]

items:
  - { use: processType, values: { 5: correct, 1: cancel } }
  - { use: pickupNumber, required: true }
  - { include: pickupOrder, when: { processType: [5] } }

notice:
  - processType
  - pickupNumber

rules:
  houseCarrier: { code: S9103 }
  otherOrderer: { code: U9001, item: pickupNumber, text: Another user made the order. Let that user change it. }
  loadingPortAbroad: { code: S9101 }
  pickupYardNotYard: { code: S9102 }
  equipmentRepeated: { code: R9101 }
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002 }
  pickupUnknown: { code: E9003 }
  pickupEnded: { code: E9004 }
  pickupHandedOver: { code: E9005 }
  differsFromBooking: { code: W9001 }

outputs:
  changedOrder:
    layout: SZZ631
    to: The yard, the pick-up place and the notified party, before and after
    when: An order is corrected
  bookingDifference: {}
  pickupCancellation: { when: An order is cancelled }
