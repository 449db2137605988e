code: SHC
name: 貨物取扱取消
title: Cancel a handling
area: splitting
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Cancels a repacking, sorting, take-out or merge by its number. The children go, and the cargo is as it was before.
  ja: 改装、仕分け、内取り、仕合せを貨物取扱番号で取り消します。仕分子は削除され、貨物は取扱い前の状態に戻ります。
choices:
  - en: No specification is public. The period and the checks are those of a cancellation with CHJ.
    ja: 仕様書は公開されていません。期間とチェックはCHJの取消しと同じにしています。
  - en: Sorted cargo goes back into those of its containers that have stayed at the place.
    ja: 仕分けた貨物は、元のコンテナのうち、その場所に残っているものに戻ります。
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [handlingNumber]

items:
  - { use: handlingNumber, required: true }

notice: [handlingNumber, billNumber]

rules:
  otherRegistrant:
    code: U9001
    item: handlingNumber
    text:
      en: Another user registered this handling. Let that user cancel it.
      ja: この貨物取扱は別の利用者が登録しました。その利用者から取り消してください。
  handlingUnknown: { code: E9001 }
  tooLateToCancel:
    code: E9002
    item: handlingNumber
    text:
      en: A handling can be cancelled until the second day after it, not counting Sundays and holidays. Ask customs.
      ja: 貨物取扱を取り消せるのは、日曜日と祝日を除いて翌々日までです。税関に相談してください。
  cancelledAlready:
    code: E9003
    item: handlingNumber
    text:
      en: The handling has been cancelled already. Check its number.
      ja: この貨物取扱は取消し済みです。番号を確認してください。
  splitOfRecord:
    code: E9004
    item: handlingNumber
    text:
      en: This is a split by CHJ. Cancel it with CHJ and the process type 1.
      ja: これはCHJによる情報仕分けです。CHJの処理区分1で取り消してください。
  billUnknown:
    code: E9005
    item: handlingNumber
    text:
      en: The record of the cargo or of a child has ended. Cancel its carry-out first.
      ja: 貨物か仕分子の貨物情報が終了しています。先に搬出を取り消してください。
  splitAway:
    code: E9007
    item: handlingNumber
    text:
      en: The cargo or a child has been split since. Cancel that first.
      ja: 貨物か仕分子が、その後さらに仕分けされています。先にそちらを取り消してください。
  sortedIntoHouses:
    code: E9008
    item: handlingNumber
    text:
      en: The cargo has been sorted into its houses. Go on with those.
      ja: この貨物はハウスB/Lに混載仕分済みです。以後はハウスB/Lで手続してください。
  childMoved: { code: E9009 }
  childInTransport: { code: E9010 }
  customsProcedureSince: { code: E9011 }
  childBuiltOn: { code: E9012 }
  correctionPending: { code: E9013, item: handlingNumber }
  reshipmentRegistered:
    code: E9014
    item: handlingNumber
    text:
      en: The cargo is registered for re-shipment. Check the number.
      ja: この貨物は積戻し貨物として登録されています。番号を確認してください。
  accident: { code: E9015, item: handlingNumber }
  onHold: { code: E9016, item: handlingNumber }
  manualHandling: { code: E9017, item: handlingNumber }
  handledCargoMoving:
    code: E9018
    item: handlingNumber
    text:
      en: The cargo has left the place, or is declared for transport. Cancel its carry-out, and its transport with OLC or SOT.
      ja: 貨物が搬出されたか、保税運送が申告されています。搬出を取り消し、保税運送をOLCかSOTで取り消してください。
  changedSince:
    code: E9019
    item: handlingNumber
    text:
      en: The record is not as this handling left it, or release 0.1.0 registered the handling. Cancel any later handling first, or correct the record with SAI.
      ja: 貨物情報がこの取扱いの直後と異なるか、リリース0.1.0で登録した取扱いです。後の取扱いがあれば先に取り消すか、SAIで貨物情報を訂正してください。

outputs:
  handlingCancelled:
    layout: SZZ464
    to: { en: "The sender, and the manager of the place", ja: 入力者と、取扱場所の管理者 }
    when: { en: Always, ja: 常に }
