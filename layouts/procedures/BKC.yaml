code: BKC
name: ブッキング情報変更登録
title: Change or cancel a booking, or change an answer
area: booking
fidelity: described
source: project
summary:
  en: A carrier corrects or cancels a booking. With a request number and a remark alone it refuses that request from BRR, even one that it had accepted.
  ja: 船会社がブッキング情報を訂正するか、取り消します。ブッキング申込番号と記事だけを入力すると、BRRの申込みにNGで回答します。承諾済みの申込みも対象です。
choices:
  - en: A correction replaces the whole booking. A cancellation needs the carrier and the booking number alone.
    ja: 訂正ではブッキング情報全体を置き換えます。取消しには船会社コードとブッキング番号だけが必要です。
  - en: A correction with the number of an open or refused request accepts it. Without one, the booking keeps its request.
    ja: 未回答またはNG回答済みの申込番号を付けて訂正すると、その申込みを承諾します。付けない場合、申込みとの対応はそのままです。
  - en: Refusing an accepted request leaves its booking standing, apart from it. Cancelling the booking refuses the request.
    ja: 承諾済みの申込みをNGにしても、ブッキングは申込みと切り離されて残ります。ブッキングを取り消すと、申込みはNGになります。
  - en: Any change in the sizes and types voids all the booking's pick-up orders, and so does its cancellation. A new count voids none.
    ja: サイズやタイプを変更したとき、またはブッキングを取り消したときは、そのピックアップオーダーがすべて無効になります。本数だけの変更では無効になりません。
senders: [carrier, agent, nvocc]
subject: [carrier, bookingNumber]

items:
  - use: processType
    values:
      5: { en: correct, ja: 訂正 }
      1: { en: cancel, ja: 取消し }
    when: { refusalRemarks: blank }
  - { include: bookingKey, when: { processType: filled }, blankWhen: { processType: blank } }
  - { use: requestNumber, required: true, when: { refusalRemarks: filled } }
  - { use: refusalRemarks, blankWhen: { processType: filled } }
  - { include: bookingDetails, when: { processType: [5] }, blankWhen: { processType: blank } }

notice:
  - processType
  - carrier
  - bookingNumber
  - requestNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  loadingYardNotYard: { code: S9102 }
  receiptYardNotYard: { code: S9103 }
  equipmentRepeated: { code: R9101 }
  bookingUnknown: { code: E9001 }
  bookingCancelled:
    code: E9002
    text:
      en: The booking is cancelled. Register another with BKR.
      ja: このブッキングは取り消されています。BKRで別のブッキングを登録してください。
  requestToOtherCarrier: { code: U9003 }
  requestUnknown: { code: E9003 }
  requestCancelled: { code: E9004 }
  requestAnswered:
    code: E9005
    text:
      en: Another booking answers the request. Change or cancel that one.
      ja: この申込みには別のブッキングで回答済みです。そのブッキングを訂正するか、取り消してください。
  bookingAnswersOther:
    code: E9006
    item: requestNumber
    text:
      en: The booking answers another request. Refuse that one first, or register another booking.
      ja: このブッキングは別の申込みへの回答です。先にその申込みをNGにするか、別のブッキングを登録してください。

outputs:
  requestAcceptance:
    when:
      en: A booking that answers a request is corrected
      ja: 申込みに回答しているブッキングを訂正したとき
  requestRefusal:
    when:
      en: A request number and a remark are sent alone
      ja: ブッキング申込番号と記事だけを入力したとき
  acceptanceWithdrawn:
    layout: SZZ608
    deferred: true
    to:
      en: The requester, and by e-mail the request's addresses
      ja: 申込者（申込みのメールアドレスにはEメールでも）
    when:
      en: A booking that answers a request is cancelled
      ja: 申込みに回答しているブッキングを取り消したとき
  changeNotice:
    layout: SZZ601
    to:
      en: The booking's yards, before and after
      ja: ブッキングのCY（訂正前のCYを含みます）
    when:
      en: "A booking is corrected, and the yard has not set `bookingNotices: false`"
      ja: "ブッキングを訂正したとき（CYが `bookingNotices: false` を設定している場合を除きます）"
  cancellationNotice:
    layout: SZZ602
    to: { en: The booking's yards, ja: ブッキングのCY }
    when:
      en: "A booking is cancelled, and the yard has not set `bookingNotices: false`"
      ja: "ブッキングを取り消したとき（CYが `bookingNotices: false` を設定している場合を除きます）"
  pickupVoided:
    layout: SZZ633
    deferred: true
    to: { en: The sender of PUR, ja: PURの入力者 }
    when:
      en: A pick-up order becomes void
      ja: ピックアップオーダーが無効になったとき
  pickupCancellation:
    when:
      en: A pick-up order becomes void
      ja: ピックアップオーダーが無効になったとき
