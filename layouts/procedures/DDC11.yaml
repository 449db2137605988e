code: DDC11
name: 危険物明細情報確認呼出し
title: Recall a declaration to check it
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary: Fills in a DDC, and shows the declaration after its items.

items:
  - { use: dangerousGoodsNumber, required: true }

notice:
  - dangerousGoodsNumber

rules:
  notTheChecker: { code: U9001 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  sendAgain: { code: W9001, text: Nothing is confirmed yet. Enter the verdict and send the first three items as DDC. }

outputs:
  recalled: { layout: SZZ695, to: Sender, when: Always }
