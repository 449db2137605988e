# What the procedures of a storage permit for sea cargo (他所蔵置許可) share.
items:
  storageEnd: { name: 他所蔵置期間終了日, id: PEND, attr: n, width: 8, format: date }

blocks:
  # The input of TYC, and what TYC11 recalls.
  storageRequest:
    - { use: bondedArea, name: 他所蔵置場所コード, required: true, when: { processType: ["", 9, 5] } }
    - { use: billNumber, name: 貨物管理番号, id: CGO }
    - remarks
    - { use: storageEnd, key: permitEnd, note: Blank asks for a permit that does not expire. }
    - { use: processType, required: false, values: { 9: register, 5: correct, 1: cancel }, note: Blank registers. }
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
  storageApplicationUnknown: { item: permitNumber, text: No application has this number. Check it. }
  otherStorageApplicant: { item: permitNumber, text: The application is another user's. Let that user send this. }
  storageGranted:
    item: permitNumber
    text: The permit has been granted. Extend it with TYE, or ask customs to cancel it with PSH.
  correctedTooOften:
    item: permitNumber
    text: The application has been corrected nine times. Cancel it and apply again.
  noStoragePeriod:
    item: permitNumber
    text: The permit has not been granted yet, or does not expire. There is nothing to extend.
