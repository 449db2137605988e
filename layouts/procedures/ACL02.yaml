code: ACL02
name: ACL情報登録（在来船・自動車船用）
title: Register loading data for a conventional ship or a car carrier
area: loading-data
fidelity: described
source: project
summary:
  en: Registers, corrects or cancels what a carrier needs for the B/L of a booking, or an NVOCC for a house under it.
  ja: 船会社がブッキングのB/Lを、またはNVOCCがその下のハウスB/Lを作成するための情報の登録、訂正、取消しを行います。
choices:
  - en: The key is the vessel, the loading port, the voyage, the carrier and the booking number with its suffix, as published. A house adds its B/L number.
    ja: キーは公開されているとおり、船舶、積出港、航海番号、船会社、ブッキング番号とその枝番です。ハウス単位の場合はハウスB/L番号が加わります。
  - en: The first three items follow the published result codes. The others are the project's.
    ja: 先頭の3項目は公開されている処理結果コードの順です。残りは本プロジェクトで決めました。
  - en: The booking need not be registered with BKR, but must not be cancelled. A correction replaces the whole data.
    ja: ブッキングはBKRで登録されていなくてもかまいませんが、取消し済みのものは使えません。訂正では全体を置き換えます。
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
  otherRegistrant: { formerly: [U9001], code: U0011, source: published, item: [] }
  vesselUnknown: { code: S0004, source: published }
  loadingPortAbroad: { formerly: [S9101], code: S0007, source: published }
  loadingDataUnknown: { code: E9001 }
  loadingDataExists: { code: E9002 }
  otherShipKind: { code: E9003 }
  bookingCancelled: { code: E9004 }
  loadingDataAmbiguous: { code: E9005 }

outputs:
  loadingData:
    layout: SZZ723
    to:
      en: The carrier, the booking's yards and the notified users, before and after a correction
      ja: 船会社、ブッキングのCY、通知先（訂正前のあて先を含みます）
    when: { en: Always, ja: 常に }
