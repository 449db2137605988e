code: EML11
name: Eメールアドレス登録呼出し
title: Recall e-mail addresses
area: booking
fidelity: described
source: project
summary:
  en: Fills in an EML with the lists that the sender has registered.
  ja: 入力者が登録したメールアドレスを、EMLの入力項目の形で呼び出します。
choices:
  - en: A procedure code recalls that list alone.
    ja: 業務コードを入力すると、その業務の分だけを呼び出します。
senders: [carrier, agent, nvocc, shipper, forwarder, broker]
subject: [emailProcedure]

items:
  - emailProcedure

notice:
  - emailProcedure

rules:
  noAddresses:
    code: E9001
    item: emailProcedure
    text:
      en: The sender has no such list. Register one with EML.
      ja: 該当するメールアドレスが登録されていません。EMLで登録してください。
  sendAgain:
    code: W9001
    text:
      en: Nothing is changed yet. Edit the recalled addresses and send them as EML.
      ja: 変更はまだ行われていません。呼び出したアドレスを編集して、EMLで送信してください。

outputs:
  recalledList: { layout: SZZ610, to: { en: Sender, ja: 入力者 }, when: { en: For each list, ja: 業務コードごと } }
  recalledLists: { layout: SZZ619, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
