code: BRR
name: 船腹予約登録
title: Request space on a vessel
area: booking
fidelity: described
source: project
summary:
  en: A shipper, forwarder or NVOCC asks a carrier for space and gets a request number, or corrects or cancels its request. Answers also go by e-mail to the addresses that it enters.
  ja: 荷主、海貨業者、NVOCCが船会社に船腹を申し込み、ブッキング申込番号の払出しを受けます。申込みの訂正と取消しもできます。回答は、入力したアドレスにEメールでも届きます。
choices:
  - en: The first four items follow the published result codes. The others are the project's.
    ja: 先頭の4項目は公開されている処理結果コードの順です。残りは本プロジェクトで決めました。
  - en: The addressee is the carrier's own user, unless the message names one of its agents at the loading port.
    ja: 積出港の船舶代理店を入力しなければ、申込先は船会社の利用者です。
  - en: A correction replaces the whole request, but for its carrier. An addressee that it replaces is told too.
    ja: 訂正では、船会社を除く申込み全体を置き換えます。訂正前の申込先にも通知します。
  - en: A refused request that is corrected waits for an answer again. An accepted one stays accepted.
    ja: NG回答済みの申込みを訂正すると、再び回答待ちになります。承諾済みの申込みは承諾済みのままです。
  - en: Neither a correction nor a cancellation changes the booking, which is the carrier's to change with BKC.
    ja: 申込みを訂正したり取り消したりしても、ブッキング情報は変わりません。ブッキングは船会社がBKCで変更します。
  - en: The ebMS and EDIFACT forms are left out.
    ja: ebMS処理方式とEDIFACT形式には対応していません。
senders: [shipper, forwarder, nvocc, broker]
subject: [requestNumber]

items:
  - include: requestMessage

earlier:
  - release: 0.1.0
    items:
      - include: requestHeading
      - emailAddresses
      - { include: requestedSpace, when: { processType: [9, 5] } }

notice:
  - processType
  - requestNumber

rules:
  otherRequester: { code: U9001 }
  addresseeNoAgent:
    code: S0008
    source: published
    item: addressee
    text:
      en: The user is no ship's agent. Send one of the carrier's agents, or leave the item blank to ask the carrier itself.
      ja: この利用者は船舶代理店ではありません。船会社の代理店を入力するか、船会社へ直接申し込む場合は空欄にしてください。
  loadingPortAbroad: { code: S9101 }
  equipmentRepeated: { code: R9101 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  carrierChanged:
    code: E9003
    item: carrier
    text:
      en: A request stays with its carrier. Cancel it and make another.
      ja: 申込みの船会社は訂正できません。取り消してから、改めて申し込んでください。
  noAddressee:
    code: E9004
    item: addressee
    text:
      en: The request would reach no user who acts for the carrier at the loading port. Name one of its agents there, or add the carrier's user to the registry.
      ja: 積出港でこの船会社の業務を行う利用者に申込みが届きません。その港の船舶代理店を入力するか、船会社の利用者をレジストリに追加してください。

outputs:
  requestNotice:
    layout: SZZ603
    to:
      en: The sender and the addressee, and by e-mail the addressee's list for BRR
      ja: 入力者と申込先（申込先がBRR用に登録したアドレスにはEメールでも）
    when: { en: A request is registered, ja: 申込みを登録したとき }
  correctionNotice:
    {
      layout: SZZ604,
      to: { en: As for SZZ603, ja: SZZ603と同じ },
      when: { en: A request is corrected, ja: 申込みを訂正したとき },
    }
  cancellationNotice:
    {
      layout: SZZ605,
      to: { en: As for SZZ603, ja: SZZ603と同じ },
      when: { en: A request is cancelled, ja: 申込みを取り消したとき },
    }
