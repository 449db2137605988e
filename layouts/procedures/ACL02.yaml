code: ACL02
name: ACL情報登録（在来船・自動車船用）
title: Register loading data for a conventional ship or a car carrier
area: loading-data
fidelity: described
source: project
summary: Registers, corrects or cancels what a carrier needs for the B/L of a booking, or an NVOCC for a house under it.
choices:
  - The key is the vessel, the loading port, the voyage, the carrier and the booking number with its suffix, as published. A house adds its B/L number.
  - The first three items follow the published result codes. The others are the project's.
  - The booking need not be registered with BKR, but must not be cancelled. A correction replaces the whole data.
senders: [shipper, forwarder, broker, nvocc, warehouse]
subject: [carrier, bookingNumber]

items:
  - include: conventionalLoadingData

earlier:
  - release: 0.1.0
    items:
      - { include: loadingDataHeading, set: { processType: { codes: { missing: S0001, value: S0002 } } } }
      - include: bookedVoyage
        omit: [dischargePort]
        when: { processType: [9, 5] }
        set:
          vessel: { codes: { missing: S0003 } }
          loadingPort: { codes: { missing: S0005, table: S0006 } }
      - { include: loadingDataParticulars, when: { processType: [9, 5] } }
      - include: loadedVehicles

notice:
  - include: loadingDataHeading

rules:
  otherRegistrant: { code: U0011, source: published, item: [] }
  vesselUnknown: { code: S0004, source: published }
  loadingPortAbroad: { code: S0007, source: published }
  loadingDataUnknown: { code: E9001 }
  loadingDataExists: { code: E9002 }
  otherShipKind: { code: E9003 }
  bookingCancelled: { code: E9004 }
  loadingDataAmbiguous: { code: E9005 }

outputs:
  loadingData:
    layout: SZZ723
    to: The carrier, the booking's yards and the notified users, before and after a correction
    when: Always
