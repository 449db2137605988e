code: EML
name: Eメールアドレス登録
title: Register e-mail addresses
area: booking
fidelity: described
source: project
summary: >-
  A user registers up to five addresses for a procedure. Those for BRR get each request that comes to the user by e-mail.
  Those for BKR are for answers to the user's own requests, and BRR11 fills them in.
choices:
  - A message replaces the user's list for its procedure. One without addresses deletes the list.
  - An address keeps its case. It has no display name, quotes or comment, and its domain has a dot.
senders: [carrier, agent, nvocc, shipper, forwarder, broker]
subject: [emailProcedure]

items:
  - include: emailList

notice:
  - emailProcedure

rules:
  nothingToDelete: { code: E9001, item: emailProcedure, text: There is no list to delete. Send at least one address. }
