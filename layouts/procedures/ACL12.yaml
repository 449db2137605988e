code: ACL12
name: ACL情報登録（ハウス単位）呼出し
title: Recall the loading data of a house
area: loading-data
fidelity: described
source: project
summary:
  en: Fills in an ACL01 or ACL02 with a house's data, to correct it, or a new one from the data of the whole booking.
  ja: 訂正用にハウス単位のACL情報をACL01またはACL02の形で呼び出します。未登録の場合は、ブッキング全体のACL情報から新規に作ります。
choices:
  - en: A new house takes the voyage and the containers. The whole booking's data must be the sender's, or name the sender as notified.
    ja: 新規のハウスは航海とコンテナを引き継ぎます。ブッキング全体のACL情報は、入力者が登録したものか、入力者を通知先とするものに限ります。
senders: [shipper, forwarder, broker, nvocc, warehouse]
subject: [carrier, bookingNumber]

addedLater: [bookingSuffix, vessel, loadingPort, voyage]
items:
  - include: bookingKey
  - { use: houseBillNumber, required: true }
  - include: loadingDataChoice

notice:
  - { include: loadingDataKey, omit: [bookingSuffix] }

rules:
  otherRegistrant: { code: U9001 }
  loadingDataUnknown: { code: E9001 }
  loadingDataAmbiguous: { code: E9002 }
  aclSendAgain: { code: W9001 }

outputs:
  recalledForContainers: { when: { en: The data is ACL01's, ja: ACL01の情報のとき } }
  recalledForConventional: {}
