code: TYE
name: 他所蔵置許可期間延長申請
title: Apply to extend a storage permit
area: storage
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Asks for a later last day of a storage permit. Customs grants it with CEY.
  ja: 他所蔵置許可の期間の延長を申請します。税関がCEYで許可します。
choices:
  - en: It is taken even after the permit has run out, and replaces a request that still waits.
    ja: 許可の期間が過ぎた後でも受け付けます。審査待ちの延長申請があれば置き換えます。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [permitNumber]

items:
  - include: storageExtension

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherStorageApplicant: { code: U9001 }
  permitEndPassed: { code: S9101 }
  storageApplicationUnknown: { code: E9002 }
  noStoragePeriod: { code: E9005 }
  storedCargoEnded: { code: E9007 }
  endNotLater:
    code: E9006
    item: permitEnd
    text:
      en: The day is no later than the permit's last. Send a later day.
      ja: 現在の許可の終了日以前の日付です。後の日付を入力してください。

outputs:
  application:
    layout: SZZ455
    to: { en: The sender and customs over the place, ja: 入力者と、その場所を管轄する税関 }
