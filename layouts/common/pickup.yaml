# Pick-up orders for empty containers (空コンテナピックアップ).
items:
  pickupNumber: { name: ピックアップオーダー番号, id: PUNO, attr: an, width: 11, note: PUR issues it. }
  returnYardName: { name: 搬入予定先CY名, id: RTCY, attr: j, width: 30 }
  pickupRemarks: { name: 記事, id: PRMK, attr: j, width: 400 }

blocks:
  pickupEquipment:
    - include: bookedEquipment
    - { key: humidity, name: 湿度, id: HUMI, attr: n, width: 2 }

  pickupOrder:
    - include: bookingKey
    - { use: user, key: yard, name: ピックアップオーダー申込先, id: PUCY, required: true }
    - { use: user, key: notifiedParty, name: 通知先, id: NTC }
    - { use: date, key: pickupDate, name: ピックアップ希望年月日, id: PUDT, required: true }
    - include: bookedVoyage
    - remarks
    - { group: equipment, repeat: 5, min: 1, items: [{ include: pickupEquipment }] }

  # The booking, with the result codes that PUR's list gives.
  pickupBooking:
    - { use: carrier, required: true, codes: { table: S0001 } }
    - { use: bookingNumber, required: true, codes: { missing: S0003, characters: S0004, format: S0005 } }

  pickupApplicant:
    - key: applicantName
      name: 申込者氏名
      id: KKN
      attr: j
      width: 60
      required: true
      codes: { missing: S0006, characters: S0007 }
    - key: applicantPhone
      name: 申込者電話番号
      id: KKT
      attr: an
      width: 14
      required: true
      codes: { missing: S0008, characters: S0009 }

  pickupHeading:
    - pickupNumber
    - { use: user, key: orderer, name: 申込者 }

  pickupAnswer:
    - { use: user, key: pickupPlace, name: ピックアップ先, id: PUPL }
    - { use: date, key: releaseDate, name: 搬出予定年月日, id: RLDT }
    - returnYardName
    - { use: pickupRemarks, key: remarksToOrderer, name: 記事（申込者返信用）, id: RMKO }
    - { use: pickupRemarks, key: remarksToPlace, name: 記事（ピックアップ先連絡用）, id: RMKP }
    - { group: equipment, repeat: 5, items: [{ include: pickupEquipment }] }

  # What the orderer sees of an answer.
  answerToOrderer:
    - include: pickupHeading
    - include: bookingKey
    - { include: pickupAnswer, omit: [remarksToPlace] }

  # What an order and its booking are compared in.
  comparedBooking:
    - include: bookedVoyage
    - { group: equipment, repeat: 5, items: [containerSize, containerType, containerCount] }

rules:
  pickupUnknown: { item: pickupNumber, text: There is no such pick-up order. Send the number that PUR gave. }
  pickupEnded:
    { item: pickupNumber, text: "The order is cancelled, or void since its booking changed. Order again with PUR." }
  pickupHandedOver:
    item: pickupNumber
    text: A container has been handed over under the order. Have that cancelled with PCD first.
  pickupYardNotYard: { item: yard, text: The user is no container yard. Send a user whose role is yard. }
  differsFromBooking:
    item: bookingNumber
    text: The order differs from its booking, as SAT084 shows. It stands; correct it with PUH if it is wrong.

outputs:
  bookingDifference:
    layout: SAT084
    to: The sender, the yard and the notified party
    when: The voyage, or a size, type or count, differs from the booking's
  pickupCancellation: { layout: SAT087, to: "The yard, the pick-up place and the notified party" }
