code: DLR
name: 危険物積荷一覧情報出力
title: Make a Dangerous Cargo List
area: dangerous-goods
fidelity: described
source: project
senders: [nvocc, yard, agent, carrier]
subject: [vessel, voyage]
summary:
  en: Registers, corrects or cancels the sender's list for a voyage, and prints it with a row for each UN article.
  ja: 航海ごとに入力者の危険物積荷一覧の登録、訂正、取消しを行い、UN品目ごとに1行で出力します。
choices:
  - en: We take 登録完了 to mean confirmed with DDC. The sender lists only declarations that IDR would show it.
    ja: 「登録完了」は、DDCで確認完了になったことと解釈しています。入力者がIDRで照会できる明細だけを載せられます。

items:
  - include: dangerousCargoListMessage

notice:
  - processType
  - include: departingVoyage

rules:
  notConcerned:
    code: U9001
    item: declarations
    text:
      en: The declaration is between other users. Leave it out.
      ja: この危険物明細はほかの利用者間のものです。一覧から外してください。
  listExists:
    code: E9001
    item: voyage
    text:
      en: The sender has a list for the voyage. Correct it with the process type 5.
      ja: この航海の一覧は入力者が登録済みです。訂正するには処理区分5を入力してください。
  listUnknown:
    code: E9002
    item: voyage
    text:
      en: The sender has no list for the voyage. Make one with the process type 9.
      ja: この航海について入力者の一覧がありません。処理区分9で登録してください。
  dangerousGoodsUnknown: { code: E9003, item: declarations }
  otherVoyage:
    code: E9004
    item: declarations
    text:
      en: The declaration is for another voyage or port. Leave it out.
      ja: この危険物明細は別の航海または港のものです。一覧から外してください。
  notConfirmed:
    code: E9005
    item: declarations
    text:
      en: The declaration is not confirmed. Have it checked with DDC first.
      ja: この危険物明細は確認完了になっていません。先にDDCで確認を受けてください。

outputs:
  list:
    {
      layout: SZZ699,
      to: { en: Sender, ja: 入力者 },
      when: { en: A list is registered or corrected, ja: 一覧を登録または訂正したとき },
    }
