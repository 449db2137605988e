code: CEY
name: 他所蔵置許可審査終了
title: Grant a storage permit
area: storage
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs ends the examination of an application for a storage permit, or for its extension, and so grants it.
  ja: 税関が、他所蔵置許可またはその期間延長の申請の審査を終了し、許可します。
choices:
  - en: It only grants. PSH cancels a permit.
    ja: 許可だけを行います。許可の取消しはPSHで行います。
senders: [customs]
subject: [permitNumber]

items:
  - { use: storagePermitNumber, key: permitNumber, required: true }

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherOffice:
    code: U9001
    item: permitNumber
    text:
      en: The application went to another customs office. Let its user send this.
      ja: 別の税関官署への申請です。その官署の利用者から送信してください。
  storageApplicationUnknown: { code: E9001 }
  storedCargoEnded: { code: E9007 }
  nothingToExamine:
    code: E9002
    item: permitNumber
    text:
      en: The permit has been granted, and no extension is asked for. Check the number.
      ja: すでに許可されており、期間延長の申請もありません。番号を確認してください。

outputs:
  storagePermit: { layout: SZZ451, deferred: true, to: { en: The applicant, ja: 申請者 } }
