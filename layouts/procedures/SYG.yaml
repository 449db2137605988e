code: SYG
name: 障害電文取出し
title: Retrieve held outputs
area: system
system: common
fidelity: supporting
source: observed
summary:
  en: Lists the sender's outputs that a fault has held up, or sends those of one output code again.
  ja: 障害で滞留している入力者あての出力を一覧にするか、指定した出力情報コードの出力を再送信します。
choices:
  - en: Held are the replies that a fault rule has lost, and the mail that the user's own SMTP server has not taken yet.
    ja: 対象は、障害の設定で失われた応答と、利用者のSMTPサーバーがまだ受け取っていないメールです。
  - en: A fetch answers with the list of what it fetches. Those outputs then leave as its replies do.
    ja: 取出しでは、取り出す出力の一覧を返します。出力は、その応答と同じ経路で続けて送ります。
senders: [any]

items:
  - key: request
    name: 出力情報コード
    id: OUTC
    attr: an
    width: 7
    required: true
    note:
      en: REF lists; an output code fetches.
      ja: REFで一覧を返し、出力情報コードでその出力を取り出します。

refusal: heldList

rules:
  nothingHeld:
    code: E9001
    item: request
    text:
      en: No output of this code is held. Send REF to see what is.
      ja: この出力情報コードの滞留はありません。REFを送信して一覧を確認してください。

outputs:
  heldList: { layout: CZZ002 }
