code: DCR11
name: 危険物明細受付締切日呼出し・照会
title: Recall or look up a cut-off time
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse, yard, agent, carrier]
subject: [vessel, voyage]
summary:
  en: Fills in a DCR for a yard, an agent or a carrier. Those who declare can only look the time up.
  ja: CY、船舶代理店、船会社にはDCRの入力項目を呼び出します。危険物明細を登録する側の利用者は照会だけができます。

items:
  - include: departingVoyage

notice:
  - include: departingVoyage

rules:
  cutOffUnknown:
    code: E9001
    item: voyage
    text:
      en: The voyage has no cut-off time, so DDR is taken at any time. Check the voyage.
      ja: この航海には締切日時がないため、DDRはいつでも受け付けます。航海を確認してください。
  sendAgain:
    code: W9001
    text:
      en: Nothing is set or changed yet. Edit the recalled items and send them as DCR.
      ja: 登録や変更はまだ行われていません。呼び出した内容を編集して、DCRで送信してください。

outputs:
  recalled:
    {
      layout: SZZ696,
      to: { en: Sender, ja: 入力者 },
      when: { en: The sender may send DCR, ja: 入力者がDCRを行える利用者のとき },
    }
  cutOff:
    {
      layout: SZZ697,
      to: { en: Sender, ja: 入力者 },
      when: { en: The sender may not, ja: 入力者がDCRを行えない利用者のとき },
    }
