code: EML11
name: Eメールアドレス登録呼出し
title: Recall e-mail addresses
area: booking
fidelity: described
source: project
summary: Fills in an EML with the lists that the sender has registered.
choices:
  - A procedure code recalls that list alone.
senders: [carrier, agent, nvocc, shipper, forwarder, broker]
subject: [emailProcedure]

items:
  - emailProcedure

notice:
  - emailProcedure

rules:
  noAddresses: { code: E9001, item: emailProcedure, text: The sender has no such list. Register one with EML. }
  sendAgain: { code: W9001, text: Nothing is changed yet. Edit the recalled addresses and send them as EML. }

outputs:
  recalledLists: { layout: SZZ610, to: Sender, when: Always }
