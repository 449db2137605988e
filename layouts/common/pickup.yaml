# Pick-up orders for empty containers (空コンテナピックアップ).
items:
  pickupNumber:
    {
      name: ピックアップオーダー番号,
      id: PUNO,
      attr: an,
      width: 11,
      refersTo: number,
      note: { en: PUR issues it., ja: PURで払い出されます。 },
    }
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
  pickupUnknown:
    item: pickupNumber
    text:
      en: There is no such pick-up order. Send the number that PUR gave.
      ja: このピックアップオーダーがありません。PURで払い出された番号を入力してください。
  pickupEnded:
    item: pickupNumber
    text:
      en: The order is cancelled, or void since its booking changed. Order again with PUR.
      ja: このオーダーは取り消されたか、ブッキングの変更で無効になっています。PURで改めて申し込んでください。
  pickupHandedOver:
    item: pickupNumber
    text:
      en: A container has been handed over under the order. Have that cancelled with PCD first.
      ja: このオーダーではコンテナが引渡し済みです。先にPCDで引渡しを取り消してもらってください。
  pickupYardNotYard:
    item: yard
    text:
      en: The user is no container yard. Send a user whose role is yard.
      ja: この利用者はCYではありません。業種がCYの利用者コードを入力してください。
  differsFromBooking:
    item: bookingNumber
    text:
      en: The order differs from its booking, as SAT084 shows. It stands; correct it with PUH if it is wrong.
      ja: オーダーとブッキングに差異があります（SAT084を参照）。登録は完了しています。誤りであればPUHで訂正してください。

outputs:
  bookingDifference:
    layout: SAT084
    to: { en: "The sender, the yard and the notified party", ja: 入力者、CY、通知先 }
    when:
      en: The voyage, or a size, type or count, differs from the booking's
      ja: 航海、サイズ、タイプ、本数のいずれかがブッキングと異なるとき
  pickupCancellation:
    layout: SAT087
    to:
      en: The yard, the pick-up place and the notified party
      ja: CY、ピックアップ先、通知先
