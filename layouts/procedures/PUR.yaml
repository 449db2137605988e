code: PUR
name: 空コンテナピックアップ登録
title: Order empty containers
area: gates
fidelity: described
source: project
summary:
  en: Asks a yard for empty containers under a booking. An order that differs from the booking stands, with a warning.
  ja: ブッキングに基づいて、CYに空コンテナを申し込みます。ブッキングと差異があっても、注意喚起のうえで登録します。
choices:
  - en: The first four items follow the published result codes. The others are the project's.
    ja: 先頭の4項目は公開されている処理結果コードの順です。残りは本プロジェクトで決めました。
  - en: The voyage and each line's size, type and count are compared, in any order of lines. The eleven settings are not, nor is humidity, which a booking lacks.
    ja: 航海と、各欄のサイズ、タイプ、本数を、欄の順序にかかわらず比較します。温度など11項目と、ブッキングにない湿度は比較しません。
  - en: A booking may have several orders. Each is compared with the whole booking.
    ja: 1件のブッキングに複数のオーダーを登録できます。それぞれをブッキング全体と比較します。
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
  order: { layout: SZZ630, to: { en: The yard and the notified party, ja: CYと通知先 }, when: { en: Always, ja: 常に } }
  bookingDifference: {}
