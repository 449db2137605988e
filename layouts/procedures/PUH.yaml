code: PUH
name: 空コンテナピックアップ変更
title: Change or cancel an order for empty containers
area: gates
fidelity: described
source: project
summary:
  en: The orderer corrects or cancels a pick-up order, until a container has been handed over.
  ja: コンテナが引き渡されるまで、申込者がピックアップオーダーを訂正するか、取り消します。
choices:
  - en: A correction replaces the whole order but for its applicant, and is compared with the booking as in PUR. Any answer lapses, so the yard answers again.
    ja: 訂正では申込者の氏名と電話番号を除く全体を置き換え、PURと同じくブッキングと比較します。回答は無効になり、CYが改めて回答します。
senders: [shipper, forwarder, nvocc, broker, warehouse]
subject: [pickupNumber]

items:
  - use: processType
    values:
      5: { en: correct, ja: 訂正 }
      1: { en: cancel, ja: 取消し }
  - { use: pickupNumber, required: true }
  - { include: pickupOrder, when: { processType: [5] } }

notice:
  - processType
  - pickupNumber

rules:
  houseCarrier: { code: S9103 }
  otherOrderer:
    code: U9001
    item: pickupNumber
    text:
      en: Another user made the order. Let that user change it.
      ja: このオーダーはほかの利用者が登録したものです。その利用者が変更してください。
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
    to:
      en: The yard, the pick-up place and the notified party, before and after
      ja: CY、ピックアップ先、通知先（訂正前のあて先を含みます）
    when: { en: An order is corrected, ja: オーダーを訂正したとき }
  bookingDifference: {}
  pickupCancellation: { when: { en: An order is cancelled, ja: オーダーを取り消したとき } }
