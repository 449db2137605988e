code: PUA
name: 空コンテナピックアップ回答
title: Answer an order for empty containers
area: gates
fidelity: described
source: project
summary:
  en: The yard confirms a pick-up order and says where to fetch the containers, or declines it. It may correct or cancel a confirmation.
  ja: CYがピックアップオーダーを承諾してピックアップ先を知らせるか、受けられない旨を回答します。承諾の訂正と取消しもできます。
choices:
  - en: The paper names the five outputs to the orderer. Which goes when is ours, after their names.
    ja: 申込者への5つの出力情報は詳細仕様検討結果にあるものです。どの場合にどれを出すかは、名称から判断しました。
  - en: The paper's 30 and 400 桁 of Japanese text are bytes, as in other item tables.
    ja: 詳細仕様検討結果の日本語30桁と400桁は、ほかの項目表と同じくバイト数としています。
  - en: Without a pick-up place the containers are at the yard itself. Without a date or lines, the order's stand. A correction replaces the whole answer.
    ja: ピックアップ先が空欄ならCY自身とします。日付や欄が空欄ならオーダーの内容を使います。訂正では回答全体を置き換えます。
  - en: A declined order may be corrected with PUH, and is then answered again. Cancelling a confirmation cancels the order too.
    ja: 断られたオーダーはPUHで訂正でき、改めて回答を受けます。承諾を取り消すと、オーダーも取り消されます。
senders: [yard]
subject: [pickupNumber]

items:
  - use: processType
    values:
      9: { en: confirm, ja: 承諾 }
      8: { en: decline, ja: 不承諾 }
      5: { en: correct, ja: 訂正 }
      1: { en: cancel, ja: 取消し }
  - { use: pickupNumber, required: true }
  - include: pickupAnswer

notice:
  - processType
  - pickupNumber

rules:
  otherYard:
    code: U9001
    item: pickupNumber
    text:
      en: The order went to another yard. Let that yard answer it.
      ja: このオーダーの申込先は別のCYです。そのCYが回答してください。
  equipmentRepeated: { code: R9101 }
  pickupUnknown: { code: E9001 }
  pickupEnded: { code: E9002 }
  pickupHandedOver: { code: E9003 }
  alreadyAnswered:
    code: E9004
    item: processType
    text:
      en: The order has been answered. Correct a confirmation with 5; a declined order waits for PUH.
      ja: このオーダーは回答済みです。承諾の訂正には処理区分5を入力してください。断ったオーダーはPUHでの訂正を待ちます。
  notConfirmed:
    code: E9005
    item: processType
    text:
      en: The order is not confirmed. Confirm it with 9, or decline it with 8.
      ja: このオーダーは承諾されていません。処理区分9で承諾するか、8で断ってください。

outputs:
  confirmation:
    {
      layout: SAT089,
      deferred: true,
      to: { en: The orderer, ja: 申込者 },
      when: { en: An order is confirmed, ja: オーダーを承諾したとき },
    }
  correction:
    layout: SAT090
    deferred: true
    to: { en: The orderer, ja: 申込者 }
    when:
      en: A correction leaves the lines as they were
      ja: 欄の内容を変えずに訂正したとき
  correctionOfLines:
    {
      layout: SAT091,
      deferred: true,
      to: { en: The orderer, ja: 申込者 },
      when: { en: A correction changes the lines, ja: 訂正で欄の内容が変わったとき },
    }
  declining:
    {
      layout: SAT095,
      deferred: true,
      to: { en: The orderer, ja: 申込者 },
      when: { en: An order is declined, ja: オーダーを断ったとき },
    }
  answerCancellation:
    {
      layout: SAT133,
      deferred: true,
      to: { en: The orderer, ja: 申込者 },
      when: { en: A confirmation is cancelled, ja: 承諾を取り消したとき },
    }
  releaseInstruction:
    layout: SZZ632
    to:
      en: The pick-up place, before and after, and the notified party
      ja: ピックアップ先（訂正前を含みます）と通知先
    when:
      en: An order is confirmed, or the confirmation is corrected
      ja: オーダーを承諾したとき、または承諾を訂正したとき
  pickupCancellation:
    {
      to: { en: The pick-up place and the notified party, ja: ピックアップ先と通知先 },
      when: { en: A confirmation is cancelled, ja: 承諾を取り消したとき },
    }
