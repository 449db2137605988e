code: DLR11
name: 危険物積荷一覧情報呼出し
title: Recall a Dangerous Cargo List
area: dangerous-goods
fidelity: described
source: project
senders: [nvocc, yard, agent, carrier]
subject: [vessel, voyage]
summary:
  en: Fills in a DLR with the sender's list, or else with the confirmed declarations of the voyage.
  ja: 入力者の一覧をDLRの形で呼び出します。未登録の場合は、その航海の確認完了済みの明細を入れます。

items:
  - include: departingVoyage

notice:
  - include: departingVoyage

rules:
  nothingConfirmed:
    code: E9001
    item: voyage
    text:
      en: The voyage has no confirmed declaration for the sender. Check the voyage.
      ja: この航海には、入力者に関係する確認完了済みの明細がありません。航海を確認してください。
  sendAgain:
    code: W9001
    text:
      en: No list is made or changed yet. Edit the recalled items and send them as DLR.
      ja: 一覧の登録や変更はまだ行われていません。呼び出した内容を編集して、DLRで送信してください。
  moreThanFit:
    code: W9002
    text:
      en: More declarations are confirmed than a list holds. The oldest are shown.
      ja: 確認完了済みの明細が一覧の上限を超えています。古いものから表示しています。

outputs:
  recalled: { layout: SZZ700, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
