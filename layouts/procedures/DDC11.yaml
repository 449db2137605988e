code: DDC11
name: 危険物明細情報確認呼出し
title: Recall a declaration to check it
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary:
  en: Fills in a DDC, and shows the declaration after its items.
  ja: DDCの入力項目を呼び出し、続けて危険物明細の内容を表示します。

items:
  - { use: dangerousGoodsNumber, required: true }

notice:
  - dangerousGoodsNumber

rules:
  notTheChecker: { code: U9001 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  sendAgain:
    code: W9001
    text:
      en: Nothing is confirmed yet. Enter the verdict and send the first three items as DDC.
      ja: 確認はまだ行われていません。確認区分を入力し、先頭の3項目をDDCで送信してください。

outputs:
  recalled: { layout: SZZ695, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
