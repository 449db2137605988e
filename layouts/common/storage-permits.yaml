# What the procedures of a storage permit for sea cargo (他所蔵置許可) share.
items:
  storageEnd: { name: 他所蔵置期間終了日, id: PEND, attr: n, width: 8, format: date }

blocks:
  # The input of TYC, and what TYC11 recalls.
  storageRequest:
    - { use: bondedArea, name: 他所蔵置場所コード, required: true, when: { processType: ["", 9, 5] } }
    - { use: billNumber, name: 貨物管理番号, id: CGO }
    - remarks
    - use: storageEnd
      key: permitEnd
      note:
        en: Blank asks for a permit that does not expire.
        ja: 空欄の場合は、期限のない許可を申請します。
    - use: processType
      required: false
      values: { 9: { en: register, ja: 登録 }, 5: { en: correct, ja: 訂正 }, 1: { en: cancel, ja: 取消し } }
      note: { en: Blank registers., ja: 空欄は登録です。 }
    - use: storagePermitNumber
      key: permitNumber
      required: true
      when: { processType: [5, 1] }
      blankWhen: { processType: ["", 9] }

  # The input of TYE.
  storageExtension:
    - { use: storagePermitNumber, key: permitNumber, required: true }
    - { use: storageEnd, key: permitEnd, required: true }
    - remarks

rules:
  storageApplicationUnknown:
    item: permitNumber
    text:
      en: No application has this number. Check it. TYC or TZC makes the record.
      ja: この番号の申請はありません。番号を確認してください。この情報はTYC、TZCで登録されます。
  otherStorageApplicant:
    item: permitNumber
    text:
      en: The application is another user's. Let that user send this.
      ja: 別の利用者の申請です。その利用者から送信してください。
  storageGranted:
    item: permitNumber
    text:
      en: The permit has been granted. Extend it with TYE, or ask customs to cancel it with PSH.
      ja: すでに許可されています。TYEで期間を延長するか、税関にPSHで取り消してもらってください。
  storedCargoEnded:
    item: permitNumber
    text:
      en:
        The cargo's record has ended, so there is nothing to store. Check the B/L with ICG, and apply for the cargo that
        stands in its place.
      ja: 貨物情報が終了しているため、蔵置する貨物がありません。ICGでB/Lを確認し、現在の貨物について申請してください。
  correctedTooOften:
    item: permitNumber
    text:
      en: The application has been corrected nine times. Cancel it and apply again.
      ja: この申請はすでに9回訂正されています。取り消して、申請し直してください。
  noStoragePeriod:
    item: permitNumber
    text:
      en: The permit has not been granted yet, or does not expire. There is nothing to extend.
      ja: まだ許可されていないか、期限のない許可です。延長する期間がありません。
