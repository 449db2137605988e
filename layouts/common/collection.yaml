# Notices that import containers are to be collected (輸入コンテナ引取予定情報).
blocks:
  collection:
    - { use: user, key: addressee, name: 通知先, id: NTC, required: true }
    - key: haulierId
      name: 引取者ID
      id: HLID
      attr: an
      width: 20
      required: true
      note:
        en: What the haulier shows at the gate.
        ja: 運送業者がゲートで提示するIDです。
    - { use: date, key: collectionDate, name: 引取予定年月日, id: CLDT, required: true }
    - { group: containers, repeat: 200, min: 1, items: [{ use: containerNumber, required: true, unique: true }] }

  collectionMessage:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
    - { use: billNumber, required: true }
    - { include: collection, when: { processType: [9, 5] } }

rules:
  collectedCargoUnknown:
    item: billNumber
    text:
      en: No import cargo has this number, or its record has ended. Check it. MFR, NVC01 or BIB makes the record.
      ja: この番号の輸入貨物がないか、貨物情報が終了しています。番号を確認してください。この情報はMFR、NVC01、BIBで登録されます。
  otherNotifier:
    item: billNumber
    text:
      en: Another user has sent the notice for this B/L. Let that user change it.
      ja: このB/Lはほかの利用者が通知しています。その利用者が変更してください。
