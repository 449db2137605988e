# What CYO, BOA and ZBO share.
items:
  carryOutDate: { name: 搬出年月日, id: DTM, attr: n, width: 8, format: date }
  carryOutTime: { name: 搬出時刻, id: TIM, attr: n, width: 4, format: time }

rules:
  otherCarryOutRegistrant:
    item: containerNumber
    text:
      en: Another user registered this carry-out. Let that user cancel it.
      ja: この搬出は別の利用者が登録しました。その利用者から取り消してください。
  carryOutInFuture:
    item: carryOutDate
    text:
      en: The carry-out lies in the future. Send it once it has happened.
      ja: 搬出日時が未来です。搬出してから送信してください。
  containerNotAtOrigin:
    item: containerNumber
    text:
      en: The container is not in this bonded area. Check its number.
      ja: このコンテナはこの保税地域にありません。番号を確認してください。
  billNotAtOrigin:
    item: billNumber
    text:
      en: The cargo is not in this bonded area. Check its number.
      ja: この貨物はこの保税地域にありません。番号を確認してください。
  billLeavesInContainers:
    item: billNumber
    text:
      en: The cargo is in containers. Send each container instead.
      ja: この貨物はコンテナ詰めです。コンテナ番号ごとに送信してください。
  carryOutUnapproved:
    text:
      en: Not all of the cargo has an approved transport from here. Declare it with OLC or wait for CET.
      ja: ここからの保税運送の承認を受けていない貨物があります。OLCで申告するか、CETを待ってください。
  otherDestination:
    item: destination
    text:
      en: The cargo's transports do not all go to this destination. Check it against their approvals.
      ja: 到着地がこの搬入先と異なる保税運送があります。承認の内容と照らし合わせてください。
  notOnTheRoad:
    text:
      en: No carry-out of this number is on the road. Check the number.
      ja: この番号には運送中の搬出がありません。番号を確認してください。
  restHasMoved:
    item: containerNumber
    text:
      en: The rest of a B/L in this container has been moved or split since it left. Ask customs.
      ja: このコンテナの搬出後に、同じB/Lの残りが移動または仕分けされています。税関に相談してください。
  periodOver:
    item: carryOutDate
    text:
      en: The approved period of the transport is over. Tell customs.
      ja: 保税運送の承認期間を過ぎています。税関に連絡してください。

outputs:
  carryOut:
    layout: SZZ402
    to: { en: The manager of the destination, ja: 搬入先の管理者 }
    when:
      en: The destination takes part in the system
      ja: 搬入先がシステムに参加しているとき
