# Notices that import containers are to be collected (輸入コンテナ引取予定情報).
blocks:
  collection:
    - { use: user, key: addressee, name: 通知先, id: NTC, required: true }
    - {
        key: haulierId,
        name: 引取者ID,
        id: HLID,
        attr: an,
        width: 20,
        required: true,
        note: What the haulier shows at the gate.,
      }
    - { use: date, key: collectionDate, name: 引取予定年月日, id: CLDT, required: true }
    - { group: containers, repeat: 200, min: 1, items: [{ use: containerNumber, required: true, unique: true }] }

  collectionMessage:
    - { use: processType, values: { 9: register, 5: correct, 1: cancel } }
    - { use: billNumber, required: true }
    - { include: collection, when: { processType: [9, 5] } }

rules:
  collectedCargoUnknown:
    { item: billNumber, text: "No import cargo has this number, or its record has ended. Check it." }
  otherNotifier: { item: billNumber, text: Another user has sent the notice for this B/L. Let that user change it. }
