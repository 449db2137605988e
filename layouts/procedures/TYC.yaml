code: TYC
name: 他所蔵置許可申請
title: Apply for a storage permit
area: storage
fidelity: supporting
source: project
summary:
  en: Applies to keep cargo at a place that is no bonded area, or corrects or cancels the application. Customs grants the permit with CEY or PSH.
  ja: 保税地域以外の場所に貨物を置く許可を申請するか、申請を訂正または取り消します。税関がCEYまたはPSHで許可します。
choices:
  - en: The place is one of the registry's `bondedAreas` that has no manager.
    ja: 場所は、レジストリの `bondedAreas` のうち管理者のないものです。
  - en: A B/L that has no record gets one, which ICG shows and BIB fills. Until then no manifest, yard or house takes its number, though a preliminary declaration does. The B/L may also be blank.
    ja: 貨物情報のないB/Lには貨物情報を作成します。ICGで照会でき、内容はBIBで登録します。それまでは、積荷目録、CY搬入、ハウスB/Lの登録にその番号を使えません。予備申告はできます。B/Lは空欄でもかまいません。
  - en: A permit opens the place to all its holder's cargo, until its last day if it has one.
    ja: 許可を受けた利用者は、どの貨物でもその場所に置けます。終了日がある場合は、その日までです。
  - en: It is taken at any hour. A correction keeps the number.
    ja: 時間帯にかかわらず受け付けます。訂正しても番号は変わりません。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [bondedArea, billNumber]

addedLater: [permitEnd, processType, permitNumber]
items:
  - include: storageRequest

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherStorageApplicant: { code: U9001 }
  permitEndPassed: { code: S9101 }
  placeHasManager: { code: E9001 }
  storageApplicationUnknown: { code: E9002 }
  storageGranted: { code: E9003 }
  correctedTooOften: { code: E9004 }
  storedCargoEnded: { code: E9005, item: billNumber }
  correctionPending: { code: E9006 }

outputs:
  application:
    layout: SZZ450
    to: { en: The sender and customs over the place, ja: 入力者と、その場所を管轄する税関 }
    when: { en: An application is made or corrected, ja: 申請したとき、または訂正したとき }
