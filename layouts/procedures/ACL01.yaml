code: ACL01
name: ACL情報登録（コンテナ船用）
title: Register loading data for a container ship
area: loading-data
fidelity: described
source: project
summary: Registers, corrects or cancels what a carrier needs for the B/L of a booking, or an NVOCC for a house under it.
choices:
  - The key is the vessel, the loading port, the voyage, the carrier and the booking number with its suffix, as published. A house adds its B/L number.
  - The first four items and the process type 8 follow a carrier's guide. The others are the project's.
  - Provisional data is passed on to nobody. A later registration or correction replaces it.
  - The booking need not be registered with BKR, but must not be cancelled. A correction replaces the whole data.
senders: [shipper, forwarder, broker, nvocc, warehouse]
subject: [carrier, bookingNumber]

items:
  - include: containerLoadingData

earlier:
  - release: 0.1.0
    items:
      - { include: loadingDataHeading }
      - include: bookedVoyage
        omit: [dischargePort]
        when: { processType: [9, 5] }
      - { include: loadingDataParticulars, when: { processType: [9, 5] } }
      - { include: loadedContainers, when: { processType: [9, 5] } }

notice:
  - processType
  - { include: loadingDataKey, omit: [bookingSuffix] }

rules:
  otherRegistrant: { code: U9001 }
  loadingPortAbroad: { code: S9101 }
  loadingDataUnknown: { code: E9001 }
  loadingDataExists: { code: E9002 }
  otherShipKind: { code: E9003 }
  bookingCancelled: { code: E9004 }
  loadingDataAmbiguous: { code: E9005 }
  checkDigit: { code: W9001 }

outputs:
  loadingData:
    layout: SZZ722
    to: The carrier, the booking's yards and the notified users, before and after a correction
    when: The data is not provisional
