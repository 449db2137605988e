code: PCD
name: 空コンテナ引渡情報登録
title: Hand over an empty container
area: gates
fidelity: described
source: project
summary: The pick-up place records the container that it hands over, and issues the interchange receipt. The date may lie ahead.
choices:
  - One message is one container. The yard may send it for the pick-up place.
  - The container must be of a size and type that the yard confirmed, within their count.
  - A cancellation has no output, since the paper names none.
senders: [yard, warehouse]
subject: [pickupNumber, containerNumber]

items:
  - { use: processType, values: { 9: register, 1: cancel } }
  - { use: pickupNumber, required: true }
  - { use: containerNumber, required: true }
  - { use: containerSize, required: true, when: { processType: [9] } }
  - { use: containerType, required: true, when: { processType: [9] } }
  - { use: date, key: handoverDate, name: 引渡年月日, id: HODT, required: true, when: { processType: [9] } }
  - { use: time, key: handoverTime, name: 引渡時刻, id: HOTM }
  - seals

notice:
  - processType
  - pickupNumber
  - containerNumber

rules:
  otherPlace:
    { code: U9001, item: pickupNumber, text: The containers are at another place. Let it or the yard send this. }
  pickupUnknown: { code: E9001 }
  pickupEnded: { code: E9002 }
  notConfirmed: { code: E9003, item: pickupNumber, text: The order is not confirmed. Have the yard answer it with PUA. }
  alreadyHandedOver:
    { code: E9004, item: containerNumber, text: The container is handed over under this order. Check its number. }
  kindNotConfirmed:
    { code: E9005, item: containerSize, text: The yard confirmed no container of this size and type. Check both. }
  countReached:
    {
      code: E9006,
      item: containerNumber,
      text: All containers of this size and type are handed over. Order more with PUR.,
    }
  notHandedOver:
    { code: E9007, item: containerNumber, text: The container is not handed over under this order. Check its number. }
  checkDigit: { code: W9001, item: containerNumber }

outputs:
  interchangeReceipt:
    { layout: SAT099, to: "The sender, the orderer and the notified party", when: A container is handed over }
