code: IDR
name: 危険物明細情報照会
title: Show a dangerous goods declaration
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse, yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary:
  en: Shows a declaration, and how far its check has come.
  ja: 危険物明細の内容と確認状況を表示します。
choices:
  - en: It is for the declarant, and for those who may check it.
    ja: 照会できるのは、登録者と、その明細を確認できる利用者です。

items:
  - { use: dangerousGoodsNumber, required: true }

refusal: declaration

rules:
  notConcerned:
    code: U9001
    item: dangerousGoodsNumber
    text:
      en: The declaration is between other users. Ask its declarant.
      ja: この危険物明細はほかの利用者間のものです。登録者に問い合わせてください。
  dangerousGoodsUnknown: { code: E9001 }

outputs:
  declaration: { layout: SZZ698, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
