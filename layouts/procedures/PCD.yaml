code: PCD
name: 空コンテナ引渡情報登録
title: Hand over an empty container
area: gates
fidelity: described
source: project
summary:
  en: The pick-up place records the container that it hands over, and issues the interchange receipt. The date may lie ahead.
  ja: ピックアップ先が、引き渡す空コンテナを登録して機器受渡証（EIR）を発行します。未来の日付も入力できます。
choices:
  - en: One message is one container. The yard may send it for the pick-up place.
    ja: 1電文で1本を登録します。ピックアップ先に代わってCYが送信することもできます。
  - en: The container must be of a size and type that the yard confirmed, within their count.
    ja: コンテナは、CYが回答したサイズ、タイプ、本数の範囲に限ります。
  - en: A cancellation has no output, since the paper names none.
    ja: 詳細仕様検討結果に記載がないため、取消しの出力情報はありません。
senders: [yard, warehouse]
subject: [pickupNumber, containerNumber]

items:
  - use: processType
    values:
      9: { en: register, ja: 登録 }
      1: { en: cancel, ja: 取消し }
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
    code: U9001
    item: pickupNumber
    text:
      en: The containers are at another place. Let it or the yard send this.
      ja: ピックアップ先が別の利用者です。その利用者かCYが送信してください。
  pickupUnknown: { code: E9001 }
  pickupEnded: { code: E9002 }
  notConfirmed:
    code: E9003
    item: pickupNumber
    text:
      en: The order is not confirmed. Have the yard answer it with PUA.
      ja: このオーダーは承諾されていません。CYにPUAでの回答を依頼してください。
  alreadyHandedOver:
    code: E9004
    item: containerNumber
    text:
      en: The container is handed over under this order. Check its number.
      ja: このコンテナは、このオーダーで引渡し済みです。コンテナ番号を確認してください。
  kindNotConfirmed:
    code: E9005
    item: containerSize
    text:
      en: The yard confirmed no container of this size and type. Check both.
      ja: CYの回答に、このサイズとタイプのコンテナがありません。両方を確認してください。
  countReached:
    code: E9006
    item: containerNumber
    text:
      en: All containers of this size and type are handed over. Order more with PUR.
      ja: このサイズとタイプのコンテナは、すべて引渡し済みです。PURで追加を申し込んでください。
  notHandedOver:
    code: E9007
    item: containerNumber
    text:
      en: The container is not handed over under this order. Check its number.
      ja: このコンテナは、このオーダーでは引き渡されていません。コンテナ番号を確認してください。
  checkDigit: { code: W9001, item: containerNumber }

outputs:
  interchangeReceipt:
    layout: SAT099
    to:
      en: The sender, the orderer and the notified party
      ja: 入力者、申込者、通知先
    when: { en: A container is handed over, ja: コンテナを引き渡したとき }
