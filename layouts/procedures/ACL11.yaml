code: ACL11
name: ACL情報登録呼出し
title: Recall the loading data of a booking
area: loading-data
fidelity: described
source: project
summary:
  en: Fills in an ACL01 or ACL02 with the sender's data, to correct it, or a new ACL01 from the booking.
  ja: 訂正用に入力者のACL情報をACL01またはACL02の形で呼び出します。未登録の場合は、ブッキング情報から新規のACL01を作ります。
senders: [shipper, forwarder, broker, nvocc, warehouse]
subject: [carrier, bookingNumber]

addedLater: [bookingSuffix, vessel, loadingPort, voyage]
items:
  - include: bookingKey
  - include: loadingDataChoice

notice:
  - include: bookingKey

rules:
  otherRegistrant: { code: U9001 }
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002 }
  loadingDataAmbiguous: { code: E9003 }
  aclSendAgain: { code: W9001 }

outputs:
  recalledForContainers: {}
  recalledForConventional: {}
