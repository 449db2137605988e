code: ACL01
name: ACL情報登録（コンテナ船用）
title: Register loading data for a container ship
area: loading-data
fidelity: described
source: project
summary:
  en: Registers, corrects or cancels what a carrier needs for the B/L of a booking, or an NVOCC for a house under it.
  ja: 船会社がブッキングのB/Lを、またはNVOCCがその下のハウスB/Lを作成するための情報の登録、訂正、取消しを行います。
choices:
  - en: The key is the vessel, the loading port, the voyage, the carrier and the booking number with its suffix, as published. A house adds its B/L number.
    ja: キーは公開されているとおり、船舶、積出港、航海番号、船会社、ブッキング番号とその枝番です。ハウス単位の場合はハウスB/L番号が加わります。
  - en: The first four items and the process type 8 follow a carrier's guide. The others are the project's.
    ja: 先頭の4項目と処理区分8は、船会社の入力ガイドに合わせています。残りは本プロジェクトで決めました。
  - en: Provisional data is passed on to nobody. A later registration or correction replaces it.
    ja: 仮登録の内容は誰にも通知しません。その後の登録または訂正で置き換わります。
  - en: The booking need not be registered with BKR, but must not be cancelled. A correction replaces the whole data.
    ja: ブッキングはBKRで登録されていなくてもかまいませんが、取消し済みのものは使えません。訂正では全体を置き換えます。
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
    to:
      en: The carrier, the booking's yards and the notified users, before and after a correction
      ja: 船会社、ブッキングのCY、通知先（訂正前のあて先を含みます）
    when: { en: The data is not provisional, ja: 仮登録でないとき }
