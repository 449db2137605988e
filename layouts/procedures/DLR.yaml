code: DLR
name: 危険物積荷一覧情報出力
title: Make a Dangerous Cargo List
area: dangerous-goods
fidelity: described
source: project
senders: [nvocc, yard, agent, carrier]
subject: [vessel, voyage]
summary: Registers, corrects or cancels the sender's list for a voyage, and prints it with a row for each UN article.
choices:
  - We take 登録完了 to mean confirmed with DDC. The sender lists only declarations that IDR would show it.

items:
  - include: dangerousCargoListMessage

notice:
  - processType
  - include: departingVoyage

rules:
  notConcerned: { code: U9001, item: declarations, text: The declaration is between other users. Leave it out. }
  listExists:
    { code: E9001, item: voyage, text: The sender has a list for the voyage. Correct it with the process type 5. }
  listUnknown:
    { code: E9002, item: voyage, text: The sender has no list for the voyage. Make one with the process type 9. }
  dangerousGoodsUnknown: { code: E9003, item: declarations }
  otherVoyage: { code: E9004, item: declarations, text: The declaration is for another voyage or port. Leave it out. }
  notConfirmed:
    { code: E9005, item: declarations, text: The declaration is not confirmed. Have it checked with DDC first. }

outputs:
  list: { layout: SZZ699, to: Sender, when: A list is registered or corrected }
