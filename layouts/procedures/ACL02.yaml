code: ACL02
name: ACL情報登録（在来船・自動車船用）
title: Register loading data for a conventional ship or a car carrier
area: loading-data
fidelity: described
source: project
summary: Registers, corrects or cancels what a carrier needs for the B/L of a booking, or an NVOCC for a house under it.
choices:
  - The paper gives only the name and the abolished items, those of settlement and the Sea Waybill. The items here are ours.
  - The booking need not be registered with BKR, but must not be cancelled. A correction replaces the whole data.
senders: [shipper, forwarder, broker, nvocc, warehouse]
subject: [carrier, bookingNumber]

items:
  - include: conventionalLoadingData

notice:
  - include: loadingDataHeading

rules:
  otherRegistrant: { code: U9001 }
  loadingPortAbroad: { code: S9101 }
  loadingDataUnknown: { code: E9001 }
  loadingDataExists: { code: E9002 }
  otherShipKind: { code: E9003 }
  bookingCancelled: { code: E9004 }

outputs:
  loadingData:
    layout: SZZ723
    to: The carrier, the booking's yards and the notified users, before and after a correction
    when: Always
