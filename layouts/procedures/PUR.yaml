code: PUR
name: 空コンテナピックアップ登録
title: Order empty containers
area: gates
fidelity: described
source: project
summary: Asks a yard for empty containers under a booking. An order that differs from the booking stands, with a warning.
choices:
  - The first four items follow the published result codes. The others are the project's.
  - The voyage and each line's size, type and count are compared, in any order of lines. The eleven settings are not, nor is humidity, which a booking lacks.
  - A booking may have several orders. Each is compared with the whole booking.
senders: [shipper, forwarder, nvocc, broker, warehouse]
subject: [carrier, bookingNumber]

items:
  - include: pickupBooking
  - include: pickupApplicant
  - { include: pickupOrder, omit: [carrier, bookingNumber] }

earlier:
  - release: 0.1.0
    items:
      - include: pickupBooking
      - { include: pickupOrder, omit: [carrier, bookingNumber] }

notice:
  - pickupNumber
  - carrier
  - bookingNumber

rules:
  houseCarrier: { code: S0002, source: published }
  loadingPortAbroad: { code: S9101 }
  pickupYardNotYard: { code: S9102 }
  equipmentRepeated: { code: R9101 }
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002 }
  differsFromBooking: { code: W9001 }

outputs:
  order: { layout: SZZ630, to: The yard and the notified party, when: Always }
  bookingDifference: {}
